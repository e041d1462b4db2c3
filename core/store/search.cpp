#include "store/search.h"

#include "store/journal.h"

#include <QRegularExpression>

namespace billhook::store {
namespace {

// Enough for any start of an id that someone means; `in_` alone would match every invoice.
constexpr qint64 mostIds = 1000;

QString likeEscaped(const QString& text)
{
    return folded(text).replace('!', "!!").replace('%', "!%").replace('_', "!_");
}

QStringList idsStartingWith(Database& db, const QString& text)
{
    static const QRegularExpression startOfId(R"(^[A-Za-z]+_\S+$)");
    const auto find = [&](const QString& test, const QString& value) {
        return db.all(QString("SELECT id FROM objects WHERE %1 UNION ALL SELECT id FROM customers WHERE %1 "
                              "UNION ALL SELECT id FROM journal WHERE %1 LIMIT ?")
                          .arg(test),
                      {value, value, value, mostIds}, &Row::text);
    };
    const QStringList exact = find("id = ?", text);
    return exact.isEmpty() && text.contains(startOfId)
               ? find("LOWER(id) LIKE ? ESCAPE '!'", likeEscaped(text) + '%')
               : exact;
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

Matches search(Database& db, Directory& directory, const QString& text)
{
    if (text.size() > longestSearch)
        throw Error(Text::tr("A search can be up to %1 characters long.").arg(longestSearch));
    Matches matches;
    matches.customers = directory.matching(db, text);
    matches.ids = idsStartingWith(db, text);
    matches.ids += db.all("SELECT id FROM invoices WHERE LOWER(number) LIKE ? ESCAPE '!'",
                          {likeEscaped(text) + '%'}, &Row::text);
    // A price can be in use before its own event has come.
    matches.ids << text;
    matches.related = relativesOf(db, matches.ids);
    matches.eventTypes = eventTypes(db).filter(text, Qt::CaseInsensitive);
    return matches;
}

} // namespace billhook::store
