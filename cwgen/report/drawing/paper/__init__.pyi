from . import borrowed_fonts as borrowed_fonts
