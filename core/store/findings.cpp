#include "store/findings.h"

#include "store/usage.h"

namespace billhook::store {
namespace {

QList<Finding> usageFindings(Database& db, const QString& customerId)
{
    QList<Finding> findings;
    for (const UsageState state : {UsageState::OutcomeUnknown, UsageState::TooOld, UsageState::Refused}) {
        for (const UsageReport& report : usageIn(db, state)) {
            if (customerId.isEmpty() || report.customerId == customerId)
                findings << findingFor(report);
        }
    }
    return findings;
}

} // namespace

QList<Finding> openFindings(Database& db, const QString& customerId)
{
    const QString whose = customerId.isEmpty() ? "" : " AND found.customer_id = ?";
    const Values values = customerId.isEmpty() ? Values() : Values{customerId};
    const QString withOwner = " AS found LEFT JOIN customers ON customers.id = found.customer_id WHERE ";

    QList<Finding> findings =
        db.all("SELECT kind, objects, app_id, user_id, customer_id, since FROM findings AS found WHERE 1 = 1"
                   + whose,
               values, [](Row& row) {
                   return Finding{row.name<FindingKind>().value_or(FindingKind::NoUser),
                                  row.list(),
                                  row.text(),
                                  row.text(),
                                  row.text(),
                                  row.time()};
               });

    // These three follow from a single row, so they are read from that row.
    db.each("SELECT found.id, app_id, customers.user_id, customer_id, NULLIF(rank_second, 0), tied, partial "
            "FROM objects"
                + withOwner + "(tied IS NOT NULL OR partial = 1)" + whose,
            values, [&](Row& row) {
                const Finding partial{
                    FindingKind::PartialList, {row.text()}, row.text(), row.text(), row.text(), row.time()};
                if (const QStringList tied = row.list(); !tied.isEmpty()) {
                    Finding& unsure = findings.emplace_back(partial);
                    unsure.kind = FindingKind::OrderUnsure;
                    unsure.objects << tied;
                }
                if (row.flag())
                    findings << partial;
            });
    db.each("SELECT found.id, object_id, app_id, user_id, customer_id, found.created, note FROM journal"
                + withOwner + "outcome = 'failed'" + whose,
            values, [&](Row& row) {
                findings << Finding{FindingKind::FailedEvent,
                                    {row.text(), row.text()},
                                    row.text(),
                                    row.text(),
                                    row.text(),
                                    row.time(),
                                    row.text()};
                findings.last().objects.removeAll(QString());
            });

    findings << usageFindings(db, customerId);
    std::ranges::sort(findings, std::greater(), [](const Finding& f) {
        return std::tuple(f.since, f.objects.value(0), f.kind, f.appId);
    });
    return findings;
}

} // namespace billhook::store
