#include "queries/findings.h"

#include "store/findings.h"
#include "store/listing/rows.h"
#include "store/settings.h"

#include <QSet>

namespace billhook {
namespace {

int urgencyOf(FindingKind kind)
{
    using enum FindingKind;
    static const QList<FindingKind> first{
        DoubleSubscription, FirstPaymentFailed, MissingLocally, DiffersFromStripe,
        AppTierDiffers,     UnknownPrice,       NoUser};
    return static_cast<int>(first.contains(kind) ? first.indexOf(kind)
                                                 : first.size() + static_cast<int>(kind));
}

QList<Finding> filtered(store::Database& db, QList<Finding> findings, const FindingFilter& filter)
{
    if (!filter.appId.isEmpty())
        requireApp(store::loadApps(db), filter.appId);
    const QString wanted = store::folded(filter.search.trimmed());
    const QSet<QString> customers(filter.customers.begin(), filter.customers.end());
    findings.removeIf([&](const Finding& finding) {
        const auto names = [&] {
            return (finding.objects + QStringList{finding.userId, finding.customerId}).join('\n');
        };
        const bool isFound = wanted.isEmpty() || customers.contains(finding.customerId)
                             || store::folded(names()).contains(wanted);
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
    std::ranges::stable_sort(survey.findings, {}, [](const Finding& finding) {
        return std::tuple(urgencyOf(finding.kind), QStringView(finding.customerId), finding.objectKind);
    });
    QList<Finding> shown;
    QMap<FindingKind, qsizetype> counts;
    std::ranges::copy_if(
        std::as_const(survey.findings), std::back_inserter(shown),
        [&](const Finding& finding) { return ++counts[finding.kind] <= FindingsSurvey::mostShownOfAKind; });
    survey.names = namesIn(db, shown);
    return survey;
}

QHash<QString, QString> namesIn(store::Database& db, const QList<Finding>& findings)
{
    QStringList ids;
    for (const Finding& finding : findings)
        ids << finding.customerId;
    ids.removeDuplicates();
    QHash<QString, QString> names;
    for (const store::AnyRow& row : store::rowsOf(db, store::Table::Customers, ids))
        names[store::idOf(row)] = std::get<store::CustomerRow>(row).customer.text();
    return names;
}

} // namespace billhook
