#include "store/privacy/disclosure.h"

#include "base/json.h"
#include "store/customer_records.h"
#include "store/mirror.h"
#include "store/payloads.h"
#include "stripe/personal.h"

#include <QJsonArray>

namespace billhook::store {
namespace {

/// A part of the file, read from one table.
struct DisclosedTable {
    QString section;
    QString table;
    /// The condition on the customer's id, and that on each user's app and id. Either may be empty.
    QString ofCustomer;
    QString ofUser;
    QStringList columns;
    bool isAboutEvents = false; ///< Its rows name an event, and no customer if the event names none.
};

const QList<DisclosedTable>& disclosedTables()
{
    static const QString customer = "customer_id = ?";
    static const QString user = "app_id = ? AND user_id = ?";
    static const QString userAlone = user + " AND customer_id IS NULL";
    static const QString actions = "audit_id IN (SELECT id FROM audit WHERE %1)";
    static const QList<DisclosedTable> tables{
        {"users", "memberships", customer, {}, {"app_id", "user_id", "tier", "state", "period_end"}},
        {"known_users", "app_users", {}, user, {"app_id", "user_id"}},
        {"links", "links", customer, {}, {"app_id", "user_id"}},
        {"links", "table_links", customer, {}, {"app_id", "user_id"}},
        {"links", "checkout_customers", customer, {}, {"app_id", "user_id"}},
        {"grants", "grants", {}, user, {"app_id", "user_id", "tier", "created", "ends", "reason"}},
        {"app_rows", "app_rows", {}, user, {"app_id", "user_id", "cells"}},
        {"usage",
         "usage_reports",
         customer,
         {},
         {"at", "app_id", "user_id", "event_name", "quantity", "state"}},
        {"notes", "audit", customer + " AND action = 'note'", {}, {"created", "id", "operator", "reason"}},
        {"audit",
         "audit",
         customer + " AND action <> 'note'",
         userAlone,
         {"created", "id", "operator", "action", "object_id", "reason", "details"}},
        {"audit_outcomes",
         "audit_endings",
         actions.arg(customer),
         actions.arg(userAlone),
         {"at", "audit_id", "result", "message"}},
        {"findings", "findings", customer, {}, {"kind", "since"}},
        {"findings", "stripe_findings", customer, {}, {"kind", "since", "object_id", "details"}},
        {"findings", "row_findings", {}, user, {"kind", "since", "app_id", "user_id", "differences"}},
        {"invoice_reviews",
         "reviews",
         "invoice_id IN (SELECT id FROM invoices WHERE customer_id = ?)",
         {},
         {"invoice_id", "mark"}},
        {"webhook_log", "transcripts", customer, {}, {"at", "event_id", "leg", "status", "details"}, true},
        {"waiting_forwards", "forwards", customer, {}, {"queued", "event_id"}, true},
        // Not the stored answers themselves, whose links open the customer's billing to whoever has them.
        {"api_requests", "replies", {}, user, {"at", "app_id", "user_id", "status"}},
        {"held_spots", "spot_holds", {}, user, {"app_id", "user_id", "plan_id", "ends"}},
        {"purges", "purges", customer, {}, {"number"}}};
    return tables;
}

/// A column's name says how it is stored, in each of the tables above.
QJsonValue disclosedValue(const Database& db, const QString& column, Row& row)
{
    static const QStringList times{"at", "created", "ends", "period_end", "queued", "since"};
    if (times.contains(column))
        return orNull(row.time());
    if (column == u"quantity" || column == u"status" || column == u"number")
        return orNull(row.number());
    if (column == u"reason" || column == u"message")
        return orNull(openText(db, row.bytes()));
    if (column == u"cells" || column == u"details" || column == u"differences")
        return openJson(db, row.bytes());
    return orNull(row.text());
}

void discloseRows(Database& db, const DisclosedTable& table, const DataSubject& subject,
                  const QStringList& eventIds, QJsonArray& records)
{
    const auto add = [&](const QString& condition, const Values& values) {
        if (condition.isEmpty())
            return;
        db.each("SELECT " + table.columns.join(", ") + " FROM " + table.table + " WHERE " + condition
                    + " ORDER BY 1",
                values, [&](Row& row) {
                    QJsonObject record;
                    for (const QString& column : table.columns)
                        record[column] = disclosedValue(db, column, row);
                    records << record;
                });
    };
    add(table.ofCustomer, {subject.customerId});
    if (table.isAboutEvents)
        add("customer_id IS NULL AND event_id {{in}}", {eventIds});
    for (const User& user : subject.users)
        add(table.ofUser, {user.appId, user.id});
}

/// Whoever has an intent's client secret can act on the payment.
QJsonValue withoutClientSecrets(const QJsonValue& value)
{
    if (value.isArray()) {
        QJsonArray array;
        for (const QJsonValue element : value.toArray())
            array << withoutClientSecrets(element);
        return array;
    }
    if (!value.isObject())
        return value;
    QJsonObject object = value.toObject();
    object.remove(u"client_secret");
    for (QJsonValueRef field : object)
        field = withoutClientSecrets(field);
    return object;
}

struct PersonalHistory {
    QMap<qint64, QJsonObject> entries{}; ///< By the payload's id, which is the order of arrival.
    QSet<QString> ids{};                 ///< Of the objects that the entries are about, or name.
};

/// Also the entries that name no customer, but one of their objects: refunds, disputes, detached cards, and
/// checkouts as a guest.
PersonalHistory personalHistoryOf(Database& db, const DataSubject& subject)
{
    PersonalHistory history;
    RecordLoader loader(db);
    for (const User& user : subject.users) {
        const CustomerRecords guest = loader.guest(user);
        for (const QString& id : idsOf(guest.checkouts) + idsOf(guest.payments))
            history.ids << id;
    }
    const auto visit = [&](const QString& condition, const Values& values, const auto& take) {
        db.each("SELECT id, body FROM payloads WHERE " + condition, values, [&](Row& row) {
            const qint64 id = row.integer();
            const QJsonObject entry = parseJsonObject(unpackPayload(db, row.bytes()));
            stripe::Identifiers named;
            stripe::gatherIdentifiers(entry, named);
            if (take(named.ids)) {
                history.entries[id] = entry;
                history.ids += named.ids;
            }
        });
    };
    visit("customer_id = ? OR id IN (SELECT payload_id FROM journal WHERE customer_id = ?)",
          {subject.customerId, subject.customerId}, [](const QSet<QString>&) { return true; });
    // Only what they surely own counts, or the search could spread to other people's objects.
    visit("customer_id IS NULL", {},
          [own = history.ids](const QSet<QString>& ids) { return ids.intersects(own); });
    return history;
}

} // namespace

QJsonObject everythingAbout(Database& db, const DataSubject& subject)
{
    const QString& id = subject.customerId;
    const PersonalHistory history = personalHistoryOf(db, subject);
    QMap<QString, QJsonArray> sections{{"objects", {}}, {"history", {}}};
    for (const Version& version :
         selectNewest(db, "customer_id = ? OR (customer_id IS NULL AND objects.id {{in}})",
                      {id, history.ids.values()}))
        sections["objects"] << withoutClientSecrets(version.json);
    QStringList eventIds;
    for (const QJsonObject& entry : history.entries) {
        sections["history"] << withoutClientSecrets(entry);
        eventIds << entry[u"id"].toString();
    }
    for (const DisclosedTable& table : disclosedTables())
        discloseRows(db, table, subject, eventIds, sections[table.section]);

    QJsonObject file;
    for (const auto& [name, records] : sections.asKeyValueRange())
        file[name] = records;
    return file;
}

QStringList tablesConsideredForDisclosure()
{
    QStringList names{"objects", "journal", "payloads"};
    for (const DisclosedTable& table : disclosedTables())
        names << table.table;
    // These only repeat, index or add up what the objects and their history say.
    names << QStringList{"customers", "subscriptions",   "invoices",     "payments",
                         "charges",   "disputes",        "dependencies", "exceptions",
                         "mrr_spans", "metadata_prints", "deliveries"};
    // These say nothing of a person: they hold settings, digests, and ids of work to do.
    names << QStringList{"refusals",  "lookup_keys",     "users_tables",   "rows_to_keep", "dismissals",
                         "unsettled", "outcome_notices", "purged_users",   "purge_marks",  "tallies",
                         "endpoints", "settings",        "mirrored_kinds", "backups",      "saved_filters"};
    names.removeDuplicates();
    return names;
}

} // namespace billhook::store
