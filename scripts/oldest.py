"""Print the lowest allowed version of each requirement in settings.ini, as constraints for pip."""

import re
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def lowest_versions(requirements: list[str]) -> list[str]:
    """Each lower bound as an exact version. pip refuses one that does not exist, or that conflicts."""
    bounds = [re.match(r"([\w.-]+)>=([^,;]+)", requirement) for requirement in requirements]
    return [f"{bound[1]}=={bound[2]}" for bound in bounds if bound]


if __name__ == "__main__":
    settings = ConfigParser(delimiters=["="])
    settings.read(ROOT / "settings.ini", encoding="utf-8")
    print("\n".join(lowest_versions(settings["DEFAULT"]["requirements"].split())))
