#include "queries/findings.h"

#include "store/findings.h"
#include "store/listing/rows.h"
#include "store/mirror.h"
#include "store/money/payments.h"
#include "store/settings.h"

#include <QSet>

namespace billhook {
namespace {

int urgencyOf(FindingKind kind)
{
    using enum FindingKind;
    static const QList<FindingKind> first{DoubleSubscription, FirstPaymentFailed, MissingLocally,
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

/// A finding about a mirrored dispute or refund may have been stored without its customer.
QList<Finding> withCustomers(store::Database& db, QList<Finding> findings)
{
    qsizetype lookupsLeft = 1000;
    for (Finding& finding : findings) {
        if (!finding.customerId.isEmpty() || !finding.userId.isEmpty() || --lookupsLeft < 0)
            continue;
        // A failed event comes before the object that it is about.
        const qsizetype place = finding.kind == FindingKind::FailedEvent ? 1 : 0;
        if (const auto subject = store::findNewest(db, finding.objects.value(place)))
            finding.customerId = customerBehind(db, subject->object);
    }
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
    const QList<Finding> all = withCustomers(db, store::everyFinding(db, now));
    FindingsSurvey survey{.findings = filtered(db, all, filter),
                          .open = std::ranges::count(all, false, &Finding::isDismissed),
                          .lastRun = store::lastReconcile(db)};
    std::ranges::stable_sort(survey.findings, {}, [](const Finding& finding) {
        return std::tuple(urgencyOf(topicOf(finding.kind)), QStringView(finding.customerId),
                          finding.objectKind);
    });
    survey.groups = groupFindings(db, survey.findings);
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

QString customerBehind(store::Database& db, const Object& object)
{
    const auto* payment = std::get_if<Payment>(&object);
    if (!payment || !payment->customerId.isEmpty())
        return recordOf(object).customerId;
    const auto parent = store::findNewest(db, payment->parentId);
    const QString customerId = parent ? recordOf(parent->object).customerId : QString();
    return customerId.isEmpty() ? store::customersBehind(db, *payment).value(0) : customerId;
}

} // namespace billhook
