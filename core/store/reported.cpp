#include "store/reported.h"

#include "base/json.h"
#include "store/app_rows.h"
#include "store/mirror.h"
#include "store/payloads.h"
#include "store/settings.h"

#include <QJsonDocument>

namespace billhook::store {
namespace {

QJsonObject differencesJson(const QList<Difference>& differences)
{
    QJsonArray list;
    for (const Difference& difference : differences)
        list << QJsonArray{difference.what, difference.ours, difference.theirs};
    return {{"differences", list}};
}

QList<Difference> differencesStoredIn(const QJsonObject& json)
{
    QList<Difference> differences;
    for (const QJsonValue parts : json[u"differences"].toArray())
        differences << Difference{parts[0].toString(), parts[1].toString(), parts[2].toString()};
    return differences;
}

/// For a finding whose object has a new version that is still older than what Stripe gave.
bool stillDiffers(Database& db, Finding& finding, const ComparedFields& atStripe)
{
    const QList<Version> ours =
        selectNewest(db, "id = ? AND kind = ?", {finding.objects.first(), finding.objectKind});
    if (ours.isEmpty() || finding.kind == FindingKind::MissingInStripe)
        return false;
    finding.kind = FindingKind::DiffersFromStripe;
    finding.differences = differencesBetween(comparedFieldsOf(ours.first().object), atStripe);
    return !finding.differences.isEmpty();
}

QList<Finding> selectRowFindings(Database& db, const QString& condition, const Values& values)
{
    return db.all(
        "SELECT kind, objects, app_id, user_id, customer_id, since, differences FROM row_findings WHERE "
            + condition,
        values, [&](Row& row) {
            Finding finding{row.name<FindingKind>().value_or(FindingKind::AppTierDiffers),
                            row.list(),
                            row.text(),
                            row.text(),
                            row.text(),
                            row.time()};
            finding.differences = differencesStoredIn(openJson(db, row.bytes()));
            return finding;
        });
}

} // namespace

void putDisagreements(Database& db, const QList<Disagreement>& found, bool isWhole)
{
    QStringList ids;
    for (const Disagreement& disagreement : found) {
        const Finding& finding = disagreement.finding;
        QJsonObject details = differencesJson(finding.differences);
        details["at_stripe"] = textsJson(disagreement.atStripe);
        ids << finding.objects.first();
        db.run(R"(
            INSERT INTO stripe_findings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (object_id, object_kind) DO UPDATE SET kind = excluded.kind, app_id = excluded.app_id,
                user_id = excluded.user_id, customer_id = excluded.customer_id, read_at = excluded.read_at,
                mirror_version = excluded.mirror_version, details = excluded.details)",
               {ids.last(), finding.objectKind, finding.kind, finding.appId, finding.userId,
                finding.customerId, disagreement.readAt, disagreement.readAt, disagreement.mirrorVersion,
                sealJson(db, details)});
    }
    if (isWhole)
        db.run("DELETE FROM stripe_findings WHERE NOT object_id {{in}}", {ids});
}

QList<Finding> stripeFindings(Database& db, const QString& customerId)
{
    QList<Finding> findings;
    db.each(QString(R"(
        SELECT found.kind, object_id, app_id, found.user_id, found.customer_id, since, object_kind, details,
            journal_id IS NOT DISTINCT FROM mirror_version
        FROM stripe_findings AS found LEFT JOIN objects ON id = object_id AND objects.kind = object_kind
        WHERE (journal_id IS NOT DISTINCT FROM mirror_version OR rank_second <= read_at))")
                + (customerId.isEmpty() ? "" : " AND found.customer_id = ?"),
            customerId.isEmpty() ? Values() : Values{customerId}, [&](Row& row) {
                Finding finding{row.name<FindingKind>().value_or(FindingKind::DiffersFromStripe),
                                QStringList{row.text()},
                                row.text(),
                                row.text(),
                                row.text(),
                                row.time()};
                finding.objectKind = row.name<Kind>();
                const QJsonObject details = openJson(db, row.bytes());
                finding.differences = differencesStoredIn(details);
                if (row.flag() || stillDiffers(db, finding, textsIn(details[u"at_stripe"])))
                    findings << finding;
            });
    return findings;
}

std::optional<Kind> reportedKindOf(Database& db, const QString& objectId)
{
    return named<Kind>(
        db.first("SELECT object_kind FROM stripe_findings WHERE object_id = ?", {objectId}, &Row::text)
            .value_or(QString()));
}

void putRowFinding(Database& db, const User& user, const std::optional<Finding>& finding, Instant now)
{
    if (!finding)
        return db.run("DELETE FROM row_findings WHERE app_id = ? AND user_id = ?", {user.appId, user.id});
    QList<Difference> differences = finding->differences;
    for (Difference& difference : differences) {
        if (finding->kind == FindingKind::AppTierDiffers && difference.what == nameOf(UserField::Tier))
            difference.theirs = storableTierCell(db, user, difference.theirs);
    }
    // Sealed values cannot be compared in SQL, and a needless write would wake every console.
    const QList<Finding> stored = selectRowFindings(db, "app_id = ? AND user_id = ?", {user.appId, user.id});
    if (!stored.isEmpty() && stored.first().differences == differences
        && stored.first().objects == finding->objects)
        return;
    db.run(R"(
        INSERT INTO row_findings VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (app_id, user_id) DO UPDATE
        SET kind = excluded.kind, objects = excluded.objects, customer_id = excluded.customer_id,
            differences = excluded.differences)",
           {user.appId, user.id, finding->kind, finding->objects, finding->customerId, now,
            sealJson(db, differencesJson(differences))});
}

QList<Finding> rowFindings(Database& db, const QString& customerId)
{
    return customerId.isEmpty() ? selectRowFindings(db, "1 = 1", {})
                                : selectRowFindings(db, "customer_id = ?", {customerId});
}

bool hasRowFinding(Database& db, const User& user)
{
    return db.any("SELECT 1 FROM row_findings WHERE app_id = ? AND user_id = ?", {user.appId, user.id});
}

LastReconcile lastReconcile(Database& db)
{
    const QJsonDocument json = QJsonDocument::fromJson(setting(db, "last_reconcile").value_or("").toUtf8());
    return {fromIso(json[u"at"].toString()), json[u"problems"].toVariant().toStringList()};
}

void setLastReconcile(Database& db, const LastReconcile& run)
{
    setSetting(db, "last_reconcile",
               compactText({{"at", run.at ? toIso(*run.at) : QString()},
                            {"problems", QJsonArray::fromStringList(run.problems.mid(0, 100))}}));
}

} // namespace billhook::store
