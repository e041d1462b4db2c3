#include "queries/others_affected.h"

#include "store/findings.h"

namespace billhook {

/// Counts people, since one missed sign-up is several findings.
void countOthersAffected(store::Database& db, ObjectDetails& details)
{
    if (details.findings.isEmpty())
        return;
    const Finding& own = details.findings.first();
    const auto whose = [](const Finding& f) { return f.customerId.isEmpty() ? f.userId : f.customerId; };
    QSet<QString> others;
    for (const Finding& finding : store::openFindings(db, details.now)) {
        if (finding.kind == own.kind)
            others << whose(finding);
    }
    details.othersAffected = (others - QSet{whose(own), QString()}).size();
}

} // namespace billhook
