#include "store/listing/search.h"

#include "store/journal.h"

#include <QRegularExpression>

namespace billhook::store {
namespace {

// Enough for any start of an id that someone means; `in_` alone would match every invoice.
constexpr qint64 mostIds = 200;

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
    matches.customers = directory.nameIndex(db).matching(text);
    matches.ids = idsStartingWith(db, text);
    matches.ids += db.all("SELECT id FROM invoices WHERE " + numberPrefixSql + " LIMIT ?",
                          rangeOf(folded(text)) << mostIds, &Row::text);
    // A price can be in use before its own event has come.
    matches.ids << text;
    matches.related = relativesOf(db, matches.ids);
    matches.eventTypes = eventTypes(db).filter(text, Qt::CaseInsensitive);
    return matches;
}

} // namespace billhook::store
