#include "store/audit.h"

#include "base/json.h"
#include "store/payloads.h"

#include <QJsonDocument>

namespace billhook::store {
namespace {

AuditEntry readAuditEntry(const Database& db, Row& row)
{
    AuditEntry entry{row.text(), fromUnix(row.integer()),
                     row.text(), FixRequest{row.text(), row.text()},
                     row.text(), row.text(),
                     row.text(), openText(db, row.bytes())};
    const QJsonObject whole = openJson(db, row.bytes());
    const QJsonObject outline = QJsonDocument::fromJson(row.bytes()).object();
    const QJsonObject& details = whole.isEmpty() ? outline : whole;
    entry.databaseUser = row.text();
    entry.request.options = textsIn(details[u"options"]);
    entry.phrase = details[u"deed"].toString();
    entry.effect = effectIn(details);
    if (whole.isEmpty())
        entry.effect.headline = Text::tr("The details were purged");
    entry.previewedAt = fromUnix(details[u"previewed_at"].toInteger());
    entry.traces = details[u"traces"].toArray();
    return entry;
}

QList<AuditEntry> selectAudit(Database& db, const QString& condition, const Values& values,
                              qint64 limit = std::numeric_limits<qint64>::max())
{
    QList<AuditEntry> entries = db.all(
        "SELECT id, created, operator, action, object_id, customer_id, app_id, user_id, reason, details, "
        "outline, database_user FROM audit WHERE "
            + condition + " ORDER BY seq DESC LIMIT ?",
        values + Values{limit}, [&](Row& row) { return readAuditEntry(db, row); });
    for (AuditEntry& entry : entries) {
        entry.outcomes = db.all(
            "SELECT result, at, request_ids, message FROM audit_endings WHERE audit_id = ? ORDER BY seq",
            {entry.id}, [&](Row& row) {
                return AuditOutcome{row.name<Result>().value_or(Result::Unknown), fromUnix(row.integer()),
                                    row.list(), openText(db, row.bytes())};
            });
    }
    return entries;
}

/// The entries are unordered. Ids that do not exist are skipped.
QList<AuditEntry> auditEntries(Database& db, const QStringList& ids)
{
    return selectAudit(db, "id {{in}}", {ids});
}

} // namespace

void addAuditEntry(Database& db, const AuditEntry& entry)
{
    QJsonObject details = toJson(entry.effect);
    details["options"] = textsJson(entry.request.options);
    details["deed"] = entry.phrase;
    details["previewed_at"] = toUnix(entry.previewedAt);
    details["traces"] = entry.traces;
    const QJsonObject outline{{"deed", entry.phrase}, {"amounts", details.value(u"amounts")}};
    db.run(R"(
        INSERT INTO audit (id, created, operator, action, object_id, customer_id, app_id, user_id, reason, details,
                           outline)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
           {entry.id, entry.at, entry.operatorName, entry.request.action, entry.request.id, entry.customerId,
            entry.appId, entry.userId, sealText(db, entry.reason), sealJson(db, details),
            compactText(outline)});
    db.run("INSERT INTO unsettled VALUES (?)", {entry.id});
}

void addOutcome(Database& db, const QString& entryId, const AuditOutcome& outcome)
{
    db.run("INSERT INTO audit_endings (audit_id, at, result, request_ids, message) VALUES (?, ?, ?, ?, ?)",
           {entryId, outcome.at, outcome.result, outcome.requestIds, sealText(db, outcome.message)});
    if (outcome.result != Result::Unknown)
        db.run("DELETE FROM unsettled WHERE audit_id = ?", {entryId});
}

std::optional<AuditEntry> findAuditEntry(Database& db, const QString& id)
{
    const QList<AuditEntry> found = auditEntries(db, {id});
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

QList<AuditEntry> auditAbout(Database& db, const QStringList& ids, qint64 limit)
{
    return selectAudit(db, "object_id {{in}} OR customer_id {{in}}", {ids, ids}, limit);
}

QList<AuditEntry> auditOfObject(Database& db, const QString& objectId, qint64 limit)
{
    return selectAudit(db, "object_id = ? AND action NOT IN ('note', 'export')", {objectId}, limit);
}

QList<AuditEntry> auditOfUser(Database& db, const User& user, const QString& action)
{
    return selectAudit(db, "app_id = ? AND user_id = ? AND action = ?", {user.appId, user.id, action});
}

QList<AuditEntry> notesOn(Database& db, const QString& customerId, qint64 limit)
{
    return selectAudit(db, "customer_id = ? AND action = 'note'", {customerId}, limit);
}

QList<AuditEntry> unresolvedActions(Database& db)
{
    return selectAudit(db, "id IN (SELECT audit_id FROM unsettled)", {});
}

bool wasEverRestored(Database& db)
{
    return db.any("SELECT 1 FROM audit WHERE action = 'restore'");
}

void addNotice(Database& db, const QString& actionId, const OutcomeNotice& notice)
{
    db.run("INSERT INTO outcome_notices VALUES (?, ?, ?, ?)",
           {actionId, notice.operatorName, notice.at, notice.reasonDigest});
}

QList<OutcomeNotice> noticesOf(Database& db, const QString& actionId)
{
    return db.all("SELECT operator, at, reason_digest FROM outcome_notices WHERE audit_id = ? ORDER BY at",
                  {actionId}, [](Row& row) {
                      return OutcomeNotice{row.text(), fromUnix(row.integer()), row.text()};
                  });
}

} // namespace billhook::store
