#pragma once

#include "billing/findings.h"

// Findings as support reads them.
namespace billhook {

QString titleOf(FindingKind kind);
/// The explanation shared by all findings of this kind.
QString meaningOf(FindingKind kind);

/// The summary holds no personal data, since it is printed and logged.
QString summaryOf(const Finding& finding);

/// The two sides of a finding of any kind. For a kind that compares nothing: actual and expected.
QList<Difference> valuesOf(const Finding& finding);
/// The labels for the two sides that valuesOf() returns.
std::pair<QString, QString> sidesOf(FindingKind kind);

/// `status: past_due`, for one side of a finding.
QString sideText(const Finding& finding, QString Difference::*side);

} // namespace billhook
