#include "services/reconcile.h"

#include "store/directory.h"
#include "store/findings.h"
#include "store/settings.h"
#include "store/standings.h"

namespace billhook {

Reconciliation reconcileOffline(store::Database& db)
{
    return {store::openFindings(db), store::standingProblems(db)};
}

QList<Finding> findingsMatching(store::Database& db, const FindingFilter& filter)
{
    if (!filter.appId.isEmpty())
        requireApp(store::loadApps(db), filter.appId);
    QList<Finding> findings = store::openFindings(db);
    const QString wanted = store::folded(filter.search.trimmed());
    findings.removeIf([&](const Finding& finding) {
        const QStringList names = finding.objects + QStringList{finding.userId, finding.customerId};
        return (!filter.appId.isEmpty() && finding.appId != filter.appId)
               || (!filter.kinds.isEmpty() && !filter.kinds.contains(nameOf(finding.kind)))
               || !store::folded(names.join('\n')).contains(wanted);
    });
    return findings;
}

} // namespace billhook
