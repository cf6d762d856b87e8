from . import study_pages as study_pages
