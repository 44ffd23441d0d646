"""The flow errors of one Java file."""

from daverify.core.flow_errors import FlowFindings
from daverify.core.frontend import Lowered
from daverify.java.flow.captures import report_captures
from daverify.java.flow.reachability import Reachability
from daverify.java.learnt import learn


def find(lowered: Lowered) -> FlowFindings:
    learnt, findings = learn(lowered), FlowFindings([], [])
    Reachability(learnt, findings).within(lowered.unit)
    report_captures(lowered.unit, learnt, findings)
    return findings
