from . import model as model
from . import reader as reader
