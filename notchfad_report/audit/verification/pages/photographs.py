"""Whether a photograph on the page is the one that the record carries, whatever set the page."""

import base64
import io
import math

from PIL import Image, ImageChops

from notchfad_report.audit.verification.pages.printed import Item

# Another version of the JPEG library moves a block's mean colour by less than this, of 255.
_BLOCK, _SAME_COLOUR = 8, 10
_SAME_SHAPE = 0.02


def is_the_same(item: Item, data_url: str) -> bool:
    if len(item.paints) != 1 or item.labels or not (paint := item.paints[0]).is_image:
        return False
    if paint.image.keys() & {"/Mask", "/SMask", "/Decode"}:
        return False
    expected = Image.open(io.BytesIO(base64.b64decode(data_url.partition(",")[2]))).convert("RGB")
    if (paint.image["/Width"], paint.image["/Height"]) != expected.size:
        return False
    shape = (paint.box.right - paint.box.left) / (paint.box.top - paint.box.bottom)
    found = paint.image.decode_as_image().convert("RGB")
    difference = ImageChops.difference(found.reduce(_BLOCK), expected.reduce(_BLOCK))
    is_whole = math.isclose(shape, expected.width / expected.height, rel_tol=_SAME_SHAPE)
    return is_whole and max(difference.tobytes()) <= _SAME_COLOUR
