"""Build the package from the metadata in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser(delimiters=["="])
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    keywords=settings["keywords"].split(),
    license=settings["license"],
    license_files=["LICENSE", "isssm/data/TERMS.md", "isssm/data/GPL-2.txt"],
    python_requires=f">={settings['min_python']}",
    packages=[*find_packages(include=["isssm", "isssm.*"]), "isssm.data"],
    package_data={"isssm": ["py.typed"], "isssm.data": ["*.csv", "TERMS.md", "GPL-2.txt"]},
    install_requires=settings["requirements"].split(),
    extras_require={
        "dev": settings["dev_requirements"].split(),
        "notebooks": settings["notebooks_requirements"].split(),
    },
    entry_points={"nbdev": ["isssm=isssm._modidx:d"]},
)
