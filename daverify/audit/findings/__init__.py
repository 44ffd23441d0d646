"""From a disagreement to a finding: compare, confirm on a reduced program, and group by cause."""
