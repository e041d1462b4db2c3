#include "services/reconcile.h"

#include "store/findings.h"
#include "store/rows.h"
#include "store/settings.h"

#include <QSet>

namespace billhook {
namespace {

QList<Finding> filtered(store::Database& db, QList<Finding> findings, const FindingFilter& filter)
{
    if (!filter.appId.isEmpty())
        requireApp(store::loadApps(db), filter.appId);
    const QString wanted = store::folded(filter.search.trimmed());
    const QSet<QString> customers(filter.customers.begin(), filter.customers.end());
    findings.removeIf([&](const Finding& finding) {
        const QStringList names = finding.objects + QStringList{finding.userId, finding.customerId};
        const bool isFound = wanted.isEmpty() || customers.contains(finding.customerId)
                             || store::folded(names.join('\n')).contains(wanted);
        return !isFound || finding.isDismissed != filter.dismissed
               || (!filter.appId.isEmpty() && finding.appId != filter.appId)
               || (!filter.kinds.isEmpty() && !filter.kinds.contains(nameOf(finding.kind)));
    });
    return findings;
}

} // namespace

QList<Finding> findingsMatching(store::Database& db, const FindingFilter& filter, Instant now)
{
    return filtered(db, store::everyFinding(db, now), filter);
}

FindingsSurvey surveyFindings(store::Database& db, store::Directory& directory, FindingFilter filter,
                              Instant now)
{
    if (!filter.search.trimmed().isEmpty())
        filter.customers = directory.matching(db, filter.search);
    const QList<Finding> all = store::everyFinding(db, now);
    FindingsSurvey survey{.findings = filtered(db, all, filter),
                          .open = std::ranges::count(all, false, &Finding::isDismissed),
                          .lastRun = store::lastReconcile(db)};
    QStringList ids;
    for (const Finding& finding : std::as_const(survey.findings))
        ids << finding.customerId;
    ids.removeDuplicates();
    for (const store::AnyRow& row : store::rowsOf(db, store::Table::Customers, ids))
        survey.names[store::idOf(row)] = std::get<store::CustomerRow>(row).customer.text();
    return survey;
}

} // namespace billhook
