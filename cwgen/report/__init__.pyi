from . import progress as progress
from . import spreadsheet as spreadsheet
from . import terminal as terminal
from .drawing.workshop import write_drawing as write_drawing
