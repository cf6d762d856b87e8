from . import lightening as lightening
from . import machining as machining
