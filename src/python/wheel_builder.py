"""A PEP 517 backend: builds the library with make, and packs it beside the package."""

import base64
import hashlib
import os
import re
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def build_library() -> bytes:
    with tempfile.TemporaryDirectory() as build:
        library = Path(build, "libbusytime.so")
        subprocess.run(["make", "-f", "Makefile", f"BUILD={build}", library], cwd=ROOT, check=True)
        return library.read_bytes()


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    [version] = re.findall(r'BUSYTIME_VERSION "(.*)"', (ROOT / "src/busytime.h").read_text())
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    facts = f"busytime-{version}.dist-info"
    files = {f"busytime/{path.name}": path.read_bytes()
             for path in sorted((HERE / "busytime").iterdir()) if path.is_file()}
    files["busytime/libbusytime.so"] = build_library()
    files[f"{facts}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: busytime\nVersion: {version}\nRequires-Python: >=3.10\n"
        "Summary: Busy-time scheduling with preemption and migration\n").encode()
    files[f"{facts}/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(record_line(*file) for file in files.items()) + f"{facts}/RECORD,,\n"
    name = f"busytime-{version}-{tag}.whl"
    with zipfile.ZipFile(os.path.join(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, content in {**files, f"{facts}/RECORD": record.encode()}.items():
            wheel.writestr(path, content)
    return name
