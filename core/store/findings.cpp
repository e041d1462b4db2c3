#include "store/findings.h"

#include "base/json.h"
#include "store/audit.h"
#include "store/payloads.h"
#include "store/reported.h"
#include "store/usage.h"

#include <QSet>

namespace billhook::store {
namespace {

QList<Finding> actionFindings(Database& db, Instant now, const QString& customerId)
{
    QList<Finding> findings;
    for (const AuditEntry& action : unresolvedActions(db)) {
        if (now >= action.at + idempotencyWindow && (customerId.isEmpty() || action.customerId == customerId))
            findings << findingFor(action);
    }
    return findings;
}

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

/// Stripe answers 200 to usage, and tells of what it could not count later, in a thin event. A meter has one
/// finding, about its latest report.
QList<Finding> rejectedUsageFindings(Database& db)
{
    constexpr qint64 mostReports = 100;
    QMap<QString, Finding> byMeter;
    db.each(R"(
        SELECT journal.id, created, body FROM journal JOIN payloads ON payloads.id = payload_id
        WHERE type IS NOT NULL AND type IN ('v1.billing.meter.error_report_triggered', 'v1.billing.meter.no_meter_found')
        ORDER BY COALESCE(created + 0, 0) DESC, journal.id LIMIT ?)",
            {mostReports}, [&](Row& row) {
                Finding finding{
                    .kind = FindingKind::UsageRejected, .objects = {row.text()}, .since = row.time()};
                const QJsonObject event = parseJsonObject(unpackPayload(db, row.bytes()));
                const QString meterId = event[u"related_object"][u"id"].toString();
                if (!meterId.isEmpty())
                    finding.objects << meterId;
                finding.detail = event[u"data"][u"developer_message_summary"].toString();
                const bool isLive = db.mode() == Mode::Live;
                if (event[u"livemode"].toBool(isLive) == isLive && !byMeter.contains(meterId))
                    byMeter[meterId] = finding;
            });
    return byMeter.values();
}

QString whoseSql(const QString& customerId)
{
    return customerId.isEmpty() ? "" : " AND found.customer_id = ?";
}

/// The findings that are part of customer summaries, and so can be as many as the customers.
QList<Finding> summaryFindings(Database& db, const QString& customerId)
{
    return db.all(
        "SELECT kind, objects, app_id, user_id, customer_id, since FROM findings AS found WHERE 1 = 1"
            + whoseSql(customerId),
        customerId.isEmpty() ? Values() : Values{customerId}, [](Row& row) {
            return Finding{row.name<FindingKind>().value_or(FindingKind::NoUser),
                           row.list(),
                           row.text(),
                           row.text(),
                           row.text(),
                           row.time()};
        });
}

QList<Finding> otherFindings(Database& db, Instant now, const QString& customerId)
{
    const QString whose = whoseSql(customerId);
    const Values values = customerId.isEmpty() ? Values() : Values{customerId};
    const QString withOwner = " AS found LEFT JOIN customers ON customers.id = found.customer_id WHERE ";
    QList<Finding> findings;

    // Partial lists, unsure orders and failed events each follow from one row, so they are read from it.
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

    if (customerId.isEmpty())
        findings << rejectedUsageFindings(db);
    return findings << usageFindings(db, customerId) << actionFindings(db, now, customerId)
                    << stripeFindings(db, customerId) << rowFindings(db, customerId);
}

} // namespace

QList<Finding> everyFinding(Database& db, Instant now, const QString& customerId)
{
    QList<Finding> findings = summaryFindings(db, customerId);
    findings << otherFindings(db, now, customerId);
    const QStringList ids = db.all("SELECT finding_id FROM dismissals", {}, &Row::text);
    const QSet<QString> dismissed(ids.begin(), ids.end());
    for (Finding& finding : findings)
        finding.isDismissed = !dismissed.isEmpty() && dismissed.contains(findingId(finding));
    std::ranges::sort(findings, std::greater(), [](const Finding& f) {
        return std::tuple(f.since, f.objects.isEmpty() ? QStringView() : f.objects.first(), f.kind,
                          QStringView(f.appId), QStringView(f.userId));
    });
    return findings;
}

QList<Finding> openFindings(Database& db, Instant now, const QString& customerId)
{
    QList<Finding> findings = everyFinding(db, now, customerId);
    findings.removeIf([](const Finding& finding) { return finding.isDismissed; });
    return findings;
}

qint64 countOpenFindings(Database& db, Instant now, std::optional<FindingKind> kind)
{
    const auto countIn = [kind](const QList<Finding>& findings) {
        return kind ? std::ranges::count(findings, *kind, &Finding::kind) : findings.size();
    };
    // A dismissal names its finding by a digest, so then each must be read.
    if (db.any("SELECT 1 FROM dismissals"))
        return countIn(openFindings(db, now));
    return db.integer("SELECT COUNT(*) FROM findings WHERE ? OR kind = ?", {!kind, kind})
           + countIn(otherFindings(db, now, {}));
}

void setDismissed(Database& db, const QString& findingId, bool isDismissed)
{
    db.run(isDismissed ? "INSERT INTO dismissals VALUES (?) ON CONFLICT (finding_id) DO NOTHING"
                       : "DELETE FROM dismissals WHERE finding_id = ?",
           {findingId});
}

QStringList dismissalsNotAmong(Database& db, const QList<Finding>& present)
{
    QStringList ids;
    for (const Finding& finding : present) {
        if (finding.isDismissed)
            ids << findingId(finding);
    }
    return db.all("SELECT finding_id FROM dismissals WHERE NOT finding_id {{in}}", {ids}, &Row::text);
}

} // namespace billhook::store
