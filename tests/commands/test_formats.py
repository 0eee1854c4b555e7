"""SWF, sacct and the bin packing formats."""

import gzip

import pytest


def swf(*rows):
    """Each row is id, submit, wait, run time, allocated, requested and status."""
    template = "{} {} {} {} {} -1 -1 {} 60 -1 {} 1 1 -1 -1 -1 -1 -1\n"
    return "".join(template.format(*row.split()) for row in rows)


SWF = ";\n; Note: a; b\n; MaxNodes: 2\n; MaxProcs: 8 (4 4)\n" + swf(
    "1 0 5 10 4 2 1", "2 3 -1 7.00 -1 8 0", "2 3 0 2 8 8 2", "3 4 0 0 1 1 5", "4 4 0 9 0 -1 1")
SACCT = """JobID|JobName|Submit|Start|End|Elapsed|AllocCPUS|Deadline|State|
7_1|"a|1970-01-01T00:00:00|1970-01-01T00:00:05|1970-01-01T00:01:00|00:00:55|4|N/A|COMPLETED|
7_1.batch|batch|1970-01-01T00:00:05|1970-01-01T00:00:05|1970-01-01T00:01:00|00:00:55|4||COMPLETED|
7_1.0|b|1970-01-01T00:00:05|1970-01-01T00:00:05|1970-01-01T00:01:00|00:00:55|4||COMPLETED|
7_[2-9]|c|1970-01-01T00:00:00|Unknown|Unknown|00:00:00|1||PENDING|
8|d|1970-01-01T00:00:00|None|1970-01-01T00:00:09|00:00:00|0||CANCELLED by 5|
9|e|1970-01-01T00:00:00|1970-01-01T00:00:09|1970-01-01T00:00:09|00:00:00|2||CANCELLED by 5|
10|f|1970-01-01T00:00:00|1970-01-01T00:00:09|Unknown|00:00:07|2||RUNNING|
11+0|g|1970-01-01T00:00:01|1970-01-01T00:00:09|1970-01-01T00:00:09|00:00:00|2||COMPLETED|
"""
ORLIB = "2\n first \n 100.0 2 1\n36.6\n26.8\n second\n 150 3 2\n90\n80\n70\n"

# The file, the options, and the capacity and rows that are read.
READINGS = [
    (SWF, "", "8 1,0,15,10,4 2,3,10,7,8"),
    (SWF.replace("\n", "\r\n"), "--capacity 4 --slack 1 --skip-invalid", "4 1,0,25,10,4"),
    (swf("5 1 2 3 4 4 1").strip() + " batch\n", "--capacity 4", "4 5,1,6,3,4"),
    (swf("5 1 0.5 2.5 1 1 1"), "--round-times", "1 5,1,5,3,1"),
    (SACCT, "--capacity 8", "8 7_1,0,60,55,4 11+0,1,9,0,2"),
    ("JobID|Start|Elapsed|AllocTRES\n1|1970-01-01T00:00:05|1-00:00:01|billing=9,cpu=2,mem=1G\n",
     "--capacity 8", "8 1,5,86406,86401,2"),
    ("JobIDRaw|Start|End|NCPUS|NNodes\n1|5|9|64|2\n", "--capacity 8 --column height=NNodes",
     "8 1,5,9,4,2"),
    (ORLIB, "--instance first", "500 1,0,1,1,183 2,0,1,1,134"),
    (ORLIB, "--instance second", "150 1,0,1,1,90 2,0,1,1,80 3,0,1,1,70"),
    ("1\nonly\n10 1 1\n7\n", "", "10 1,0,1,1,7"),
    ("only\n10 1 1\n7\n", "--format bpp", "10 1,0,1,1,7"),
    ("2\n10\n6\n5\n", "", "10 1,0,1,1,6 2,0,1,1,5"),
    ("2\n10\n6 2\n5 1\n", "--slack 1", "10 1,0,2,1,6 2,0,2,1,6 3,0,2,1,5"),
    ("2\t100\t0\t0\n0\t0\t61\t33\n1\t5\t9\t70\n", "--slack 1", "100 0,0,122,61,33 1,5,13,4,70"),
]

REFUSALS = [
    (swf("1 0 0 1 4 4 1", "2 0 0 1 1 1 1"), "--skip-invalid", ":1: job '1'", "--capacity"),
    (SWF + "5 9 0 1 4", "", ":10: the row has 5 of", "18 fields"),
    (swf("1 -1 0 1 1 1 1"), "", ":1: the submit time is unknown", "--skip-invalid"),
    (swf("1 0 0 1.5 1 1 1"), "", ":1: processing '1.5'", "--round-times"),
    (SWF, "--format swf --column id=x", ": this format has fixed columns", "--column"),
    (SWF, "--instance first", ": only an OR-Library file", "--instance"),
    (SACCT, "", ":2: job '7_1' has height 4", "--capacity"),
    ("JobID|Submit|End|NCPUS\n", "", ":1: no processing column", "sacct -P -o"),
    ("JobID|Start|End|AllocTRES\n1|0|1|cpu=2X\n", "--capacity 4", ":2: height '2X'", "number"),
    (ORLIB, "", ":1: the file holds 2 instances, from first to second", "--instance"),
    (ORLIB, "--instance third", ":1: there is no instance 'third'", "from first to second"),
    (ORLIB.replace("2 1", "3 1"), "--instance first", ":6: there are fewer items", "line 3"),
    (ORLIB.replace("2 1", "1 1"), "--instance first", ":5: there are more items", "line 3"),
    ("3\n10\n6\n5\n", "", ":4: there are fewer items", "line 1"),
    ("1\n10\n6\n5\n", "", ":4: there are more items", "line 1"),
    ("100000001\n10\n6\n", "", ":1: the count is 100000001", "limit"),
    ("2 100 0 0\n0 0 61 33\n", "", ":2: there are fewer items", "line 1"),
    ("1 100 0 0\n0 0 61\n", "", ":2: an item is four numbers", "size"),
]


@pytest.mark.parametrize("content, options, result", READINGS)
def test_readings(busytime, content, options, result):
    done = busytime("convert", "-", *options.split(), stdin=content)
    capacity, _, *rows = done.stdout.splitlines()
    assert [capacity.split()[-1], *rows] == result.split()


@pytest.mark.parametrize("content, options, start, part", REFUSALS)
def test_refusals(busytime, content, options, start, part):
    message = busytime("convert", "-", *options.split(), stdin=content, code=2).stderr
    assert message.startswith("standard input" + start) and part in message


def test_swf_counts_what_it_skips(busytime, tmp_path):
    (tmp_path / "log.swf.gz").write_bytes(gzip.compress(SWF.encode()))
    assert busytime("convert", "log.swf.gz").stderr.splitlines() == [
        "log.swf.gz: skipped 1 row: no run time (line 8)",
        "log.swf.gz: skipped 1 row: no processors (line 9)",
        "log.swf.gz: skipped 1 row: a partial run (line 7)"]


def test_sacct_counts_what_it_skips(busytime):
    assert busytime("convert", "-", "--capacity", 8, stdin=SACCT).stderr.splitlines()[:3] == [
        "standard input: skipped 2 rows: a job step (first on line 3)",
        "standard input: skipped 3 rows: never ran (first on line 5)",
        "standard input: skipped 1 row: still running (line 8)"]
