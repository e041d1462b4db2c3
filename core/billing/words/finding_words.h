#pragma once

#include "billing/findings.h"

// Findings as support reads them.
namespace billhook {

QString titleOf(FindingKind kind);
/// What every finding of the kind has in common.
QString meaningOf(FindingKind kind);

/// It holds nothing personal, since it is printed and logged.
QString summaryOf(const Finding& finding);

/// Both values, for every kind. Where nothing is compared, they are what is and what should be.
QList<Difference> valuesOf(const Finding& finding);
/// What to call each of the two.
std::pair<QString, QString> sidesOf(FindingKind kind);

/// `status: past_due`, for one side of a finding.
QString sideText(const Finding& finding, QString Difference::*side);

} // namespace billhook
