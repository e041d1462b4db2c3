#include "store/listing/search.h"

#include "billing/support/search_terms.h"
#include "store/journal.h"

#include <QRegularExpression>

namespace billhook::store {
namespace {

// Enough for any start of an id that someone means; `in_` alone would match every invoice.
constexpr qint64 mostIds = 200;
constexpr qsizetype mostAuditEntries = 2000;

QStringList idsWhere(Database& db, const QString& test, const Values& values, qint64 most)
{
    return db.all(QString("SELECT id FROM objects WHERE %1 UNION ALL SELECT id FROM customers WHERE %1 "
                          "UNION ALL SELECT id FROM journal WHERE %1 LIMIT ?")
                      .arg(test),
                  values + values + values + Values{most}, &Row::text);
}

/// In any letter case. It grows the spellings that some id begins with, since no index ignores case.
QStringList idsStartingWith(Database& db, const QString& text)
{
    static const QRegularExpression startOfId(R"(^[A-Za-z]+_\S+$)");
    static const QString inRange = "id >= ? AND id < ?";
    QStringList ids = idsWhere(db, "id = ?", {text}, mostIds);
    if (!ids.isEmpty() || !text.contains(startOfId))
        return ids;

    QStringList spellings{""};
    for (const QChar letter : text) {
        QStringList longer;
        for (const QString& spelling : std::as_const(spellings))
            longer << spelling + letter.toLower() << spelling + letter.toUpper();
        longer.removeDuplicates();
        longer.removeIf(
            [&](const QString& start) { return idsWhere(db, inRange, rangeOf(start), 1).isEmpty(); });
        spellings = longer;
    }
    for (const QString& spelling : std::as_const(spellings))
        ids << idsWhere(db, inRange, rangeOf(spelling), mostIds - ids.size());
    return ids;
}

QStringList relativesOf(Database& db, const QStringList& ids)
{
    QStringList related = ids;
    const auto add = [&](Row& row) { related << row.text() << row.text(); };
    db.each("SELECT object_id, customer_id FROM journal WHERE id {{in}}", {ids}, add);
    db.each("SELECT parent_id, customer_id FROM objects WHERE id {{in}}", {related}, add);
    related.removeAll(QString());
    related.removeDuplicates();
    return related;
}

/// People write from another address than the one they pay with, so then the name counts.
NameIndex::Subset customersLike(const Sender& sender, const NameIndex& nameIndex)
{
    const NameIndex::Subset byEmail = nameIndex.matching(sender.email);
    return byEmail.isEmpty() && !sender.name.isEmpty() ? nameIndex.matching(sender.name) : byEmail;
}

bool hasDigit(const QString& text)
{
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

/// A word that is someone's name would also find everyone whose notes have it. A ticket's number is meant to.
void addAuditMatches(Matches& matches, const QList<AuditIndex::Hit>& hits, const QString& text)
{
    const bool findsCustomers = matches.customers.isEmpty() || hasDigit(text);
    for (const AuditIndex::Hit& hit : hits) {
        matches.auditIds << hit.id;
        if (findsCustomers && hit.isInReason && !hit.customerId.isEmpty())
            matches.mentioned << hit.customerId;
    }
}

} // namespace

Values rangeOf(const QString& start)
{
    return {start, start + QStringLiteral("\U0010FFFD")};
}

Matches search(Database& db, Directory& directory, const QString& text)
{
    if (text.size() > longestSearch)
        throw Error(Text::tr("A search can be up to %1 characters long.").arg(longestSearch));
    Matches matches;
    const NameIndex nameIndex = directory.nameIndex(db);
    const std::optional<Sender> sender = senderIn(text);
    matches.customers = sender ? customersLike(*sender, nameIndex) : nameIndex.matching(text);
    matches.ids = idsStartingWith(db, text);
    matches.ids += db.all("SELECT id FROM invoices WHERE " + numberPrefixSql + " LIMIT ?",
                          rangeOf(folded(text)) << mostIds, &Row::text);
    matches.eventTypes = eventTypes(db).filter(text, Qt::CaseInsensitive);
    matches.payments = searchPayments(db, nameIndex, text);
    addAuditMatches(matches, directory.auditMatching(db, text, mostAuditEntries), text);
    if (matches.customers.isEmpty() && matches.ids.isEmpty() && matches.eventTypes.isEmpty()
        && matches.payments.related.isEmpty() && matches.mentioned.isEmpty())
        matches.customers = nameIndex.matchingWithTypo(sender ? sender->email : text);

    // A price can be in use before its own event has come.
    matches.ids << text;
    matches.related = relativesOf(db, matches.ids);
    return matches;
}

} // namespace billhook::store
