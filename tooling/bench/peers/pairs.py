"""The maximum flow between each pair of nodes of a TNTP network, by a loop over SciPy's maximum_flow.

usage: pairs.py NETWORK PAIRS
Prints each value on a line, and to standard error the seconds of the loop alone. As in div, no flow passes through a
zone other than the two.
"""

import re
import sys
import time

import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_flow

head, body = open(sys.argv[1]).read().split("<END OF METADATA>")
first_through = int(re.search(r"<FIRST THRU NODE>\s*(\d+)", head).group(1))
links = numpy.array([line.split()[:3] for line in body.splitlines() if line.strip()[:1].isdigit()], dtype=float)
pairs = numpy.loadtxt(sys.argv[2], delimiter=",", skiprows=1, dtype=int)
# The links of a zone that is in no pair carry nothing, and would only slow the loop down.
links = links[((links[:, :2] >= first_through) | numpy.isin(links[:, :2], pairs)).all(axis=1)]
tails, heads, capacities = links.T.astype(numpy.int32)
# Each zone's links lead into a copy of it that has no way out, so one matrix serves every pair.
size = max(tails.max(), heads.max(), pairs.max()) + 1
heads = numpy.where(heads < first_through, heads + size, heads)
matrix = csr_matrix((capacities, (tails, heads)), shape=(size + first_through,) * 2)
begun = time.perf_counter()
values = [maximum_flow(matrix, source, sink + size if sink < first_through else sink).flow_value for source, sink in pairs]
print(time.perf_counter() - begun, file=sys.stderr)
print(*values, sep="\n")
