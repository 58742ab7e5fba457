"""Whether a PDF's pages say what its record says, found with no layout engine.

The release that issued a report words its record again as HTML. That text must be the PDF's,
character for character, and must be legible where the HTML puts it. No template is known here.
"""
