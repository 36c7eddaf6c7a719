import json
import re

from constru_nb.workflow import workspace
from constru_nb.workflow.lab import lab_command


def test_every_link_of_the_start_page_leads_to_a_file(tmp_path):
    workspace.prepare(tmp_path)
    links = re.findall(r"\]\(([^)]+)\)", json.loads((tmp_path / "inicio.ipynb").read_bytes())["cells"][0]["source"])
    assert "formularios/edificio.ipynb" in links
    assert all((tmp_path / link).is_file() for link in links)


def test_an_upgrade_renews_only_what_the_user_never_touched(tmp_path, monkeypatch):
    def ship(content, names):
        monkeypatch.setattr(workspace, "_contents", lambda: [(name, content) for name in names])
        workspace.prepare(tmp_path)

    ship(b"v1", ["editado", "intacto", "borrado"])
    (tmp_path / "editado").write_bytes(b"mio")
    (tmp_path / "borrado").unlink()
    (tmp_path / "homonimo").write_bytes(b"mio")
    names = ["editado", "intacto", "borrado", "homonimo"]
    ship(b"v2", names)
    assert [(tmp_path / name).read_bytes() for name in names] == [b"mio", b"v2", b"v2", b"mio"]
    (tmp_path / ".constru" / "archivos.json").write_text("roto")
    ship(b"v3", names)
    assert (tmp_path / "editado").read_bytes() == b"mio"


def test_the_server_listens_on_loopback_and_keeps_its_token(tmp_path):
    command, _ = lab_command(tmp_path, None, open_browser=True)
    assert "--ip=127.0.0.1" in command
    assert not any(word in " ".join(command[3:]).replace(str(tmp_path), "") for word in ("token", "password", "xsrf"))
