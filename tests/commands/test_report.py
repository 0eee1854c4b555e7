import html
import json
import os
import re
import shutil
import subprocess

import pytest

from conftest import ROOT

NIGHT = ROOT / "spec/examples/night.csv"
HOSTILE = '</title><script>alert("&")</script>'
JOBS = f"""# capacity: 10
id,arrival,deadline,processing,height
tall,0,4,4,6
"{HOSTILE.replace('"', '""')}",0,4,2,4
wee,0,4,2,1
"""

# Opens the report in a frame, and measures what the browser drew.
PROBE = """<iframe src="page.html" width="1200" height="1500"></iframe><pre></pre><script>
onload = () => {
  const page = frames[0].document;
  const shapes = [...page.querySelectorAll("#machines rect")].map(shape => {
    const box = shape.getBoundingClientRect();
    const hit = page.elementFromPoint(box.right - 3, box.y + box.height / 2);
    return {kind: shape.classList[0], top: box.top, bottom: box.bottom, width: box.width,
            fill: getComputedStyle(shape).fill, hover: hit.querySelector("title").textContent};
  });
  document.querySelector("pre").textContent = JSON.stringify({
    shapes, verdict: page.querySelector("#verdict").innerText, scripts: page.scripts.length,
    requests: frames[0].performance.getEntriesByType("resource").length});
};
</script>"""


def draw(busytime, rows, code=0):
    (busytime.folder / "jobs.csv").write_text(JOBS)
    hostile = '"' + HOSTILE.replace('"', '""') + '"'
    busytime("report", "jobs.csv", "-", "-o", "page.html", code=code,
             stdin="job,machine,start,end\n" + rows.replace("HOSTILE", hostile))
    return (busytime.folder / "page.html").read_text()


def measure(folder):
    (folder / "probe.html").write_text(PROBE)
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update",
             "--allow-file-access-from-files", f"--user-data-dir={folder / 'profile'}",
             "--window-size=1300,1600", *["--no-sandbox"] * (os.geteuid() == 0)]
    browser = os.environ.get("CHROMIUM") or shutil.which("chromium")
    dom = subprocess.run([browser, *flags, "--dump-dom", (folder / "probe.html").as_uri()],
                         capture_output=True, text=True, timeout=200, check=True).stdout
    return json.loads(html.unescape(re.search("<pre>(.*)</pre>", dom)[1]))


@pytest.mark.system
def test_the_browser_stacks_jobs_by_height(busytime, tmp_path):
    draw(busytime, "tall,m,0,4\nHOSTILE,m,0,2\nwee,m,2,4\n")
    page = measure(tmp_path)
    huge, big, tiny = page["shapes"]
    assert page["verdict"].startswith("Feasible and optimal.")
    assert (page["scripts"], page["requests"]) == (0, 0)
    assert [shape["kind"] for shape in page["shapes"]] == ["huge", "big", "tiny"]
    assert len({shape["fill"] for shape in page["shapes"]}) == 3
    assert big["bottom"] == pytest.approx(huge["top"], abs=1.5)
    assert huge["bottom"] - huge["top"] == pytest.approx(1.5 * (big["bottom"] - big["top"]), abs=2)
    assert huge["width"] == pytest.approx(2 * tiny["width"], abs=2)
    assert big["hover"].startswith(HOSTILE + "\nruns 0 to 2 on machine m\nheight 4")


@pytest.mark.system
def test_the_browser_marks_a_violation(busytime, tmp_path):
    draw(busytime, "tall,m,0,4\nHOSTILE,m,0,2\nwee,m,1,3\n", code=1)
    page = measure(tmp_path)
    [mark] = [shape for shape in page["shapes"] if shape["kind"] == "violation"]
    assert page["verdict"] == "Infeasible. 1 violation."
    assert mark["width"] == pytest.approx(page["shapes"][0]["width"] / 4, abs=3)
    assert "capacity" in mark["hover"]


def test_names_stay_text(busytime):
    page = draw(busytime, "tall,HOSTILE,0,4\nHOSTILE,HOSTILE,0,3\n<b>,m,9,3\n", code=1)
    assert "<script" not in page and "job <b>" not in page
    assert HOSTILE in html.unescape(page)


def test_the_comparisons(busytime):
    busytime("solve", NIGHT, "-o", "s.csv")
    asap = busytime.json("solve", NIGHT, "--algorithm", "asap")["busy_time"]
    page = busytime("report", NIGHT, "s.csv", "-o", "-").stdout
    assert re.findall(r"<td><b>(\d+)</b>", page) == [str(asap), "12", "9"]
    assert "33.33% above the bound" in page
    assert sum(map(int, re.findall(r"machines on: mean (\d+),", page))) == 12


def test_a_long_log_stays_small_and_can_be_zoomed(busytime):
    busytime("generate", "cluster", "--jobs", 30000, "-o", "jobs.csv")
    busytime("solve", "jobs.csv", "-o", "s.csv")
    whole = busytime("report", "jobs.csv", "s.csv", "-o", "-").stdout
    assert "mean load" in whole and len(whole) < 1_000_000
    part = busytime("report", "jobs.csv", "s.csv", "-o", "-", "--from", 9000, "--to", 20000).stdout
    assert "Point at a job" in part


def test_the_widest_times_and_no_rows(busytime, tmp_path):
    edge = 2**62 - 1
    (tmp_path / "jobs.csv").write_text(
        f"arrival,deadline,processing,height\n{-edge},{edge},{2 * edge},1\n")
    header = "job,machine,start,end\n"
    page = busytime("report", "jobs.csv", "-", "-o", "-", stdin=f"{header}1,m,{-edge},{edge}\n")
    assert f"{2 * edge:,}" in page.stdout
    page = busytime("report", "jobs.csv", "-", "-o", "-", stdin=header, code=1)
    assert "Nothing runs" in page.stdout
