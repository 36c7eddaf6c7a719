"""What the project promises about itself."""

import re
import tomllib
from pathlib import Path

import constru_nb

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def test_environment_yml_matches_pyproject():
    listed = re.findall(r"^ +- (\S+[<>=]=\S+)$", (ROOT / "environment.yml").read_text("utf-8"), re.MULTILINE)
    python = f"python{PROJECT['requires-python']}"
    assert sorted(listed) == sorted([python, *PROJECT["dependencies"], *PROJECT["optional-dependencies"]["test"]])


def test_every_public_name_loads_and_is_documented():
    manual = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    for name in constru_nb.__all__:
        assert getattr(constru_nb, name)
        assert f"`{name}" in manual


def test_the_examples_in_the_api_manual_run():
    namespace = {}
    for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python-api.md").read_text("utf-8"), re.DOTALL):
        exec(example, namespace)
    assert namespace["shear_check"].passes
