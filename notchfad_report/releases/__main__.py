"""For maintainers. Usage: python -m notchfad_report.releases [CHECKOUT]

Records a checkout, by default this one, as the release that its pyproject.toml names.
"""

import sys
from pathlib import Path

from notchfad_report.releases.listed import FOLDER
from notchfad_report.releases.recording import record_release

checkout = Path(sys.argv[1]) if sys.argv[1:] else FOLDER.parents[1]
if sys.argv[2:] or not (checkout / "pyproject.toml").is_file():
    sys.exit(__doc__)
release = record_release(checkout)
print(f"Recorded release {release['version']}, build {release['build']}, in {FOLDER}.")
if release["commit"] is None:
    print("Its sources are not all committed, so it names no commit. Commit, and run this again.")
