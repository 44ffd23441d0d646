"""The flow errors of one Java file."""

from daverify.frontends.java.flow.captures import report_captures
from daverify.frontends.java.flow.reachability import Reachability
from daverify.frontends.java.learnt import learn
from daverify.ir.flow_errors import FlowFindings
from daverify.ir.frontend import Lowered


def find(lowered: Lowered) -> FlowFindings:
    learnt, findings = learn(lowered), FlowFindings([], [])
    Reachability(learnt, findings).within(lowered.unit)
    report_captures(lowered.unit, learnt, findings)
    return findings
