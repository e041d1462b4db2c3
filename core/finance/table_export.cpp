#include "finance/table_export.h"

#include "billing/words/finding_words.h"
#include "finance/export_log.h"
#include "queries/json_views.h"
#include "store/listing/table_info.h"

#include <QJsonArray>

namespace billhook::finance {
namespace {

bool isTimeKey(const QString& key)
{
    return QStringList{"at",           "created",  "current_period_end", "ends_at",
                       "finalized_at", "due_date", "respond_by"}
        .contains(key);
}

SpreadsheetCell cellIn(const QJsonObject& row, const QString& key, const QTimeZone& zone)
{
    const QJsonValue value = row[key];
    if (isTimeKey(key))
        return SpreadsheetCell::of(fromIso(value.toString()), zone);
    if (value.isDouble() && row.contains(u"currency"))
        return SpreadsheetCell::of(Money{value.toInteger(), row[u"currency"].toString()});
    if (value.isDouble())
        return SpreadsheetCell::of(value.toInteger());
    return {value.isArray() ? value.toVariant().toStringList().join(' ') : value.toVariant().toString()};
}

} // namespace

ExportLayout wholeLayout(store::Table table, const QTimeZone& zone)
{
    const QStringList keys = store::tableInfo(table).exportKeys;
    ExportLayout layout{nameOf(table)};
    for (const QString& key : keys)
        layout.headings << (isTimeKey(key) ? key + " (" + zone.id() + ')' : key);
    layout.cells = [keys, zone](const store::AnyRow& row, const Apps&) {
        QJsonObject json = billhook::toJson(row);
        json["name"] = std::visit([](const auto& typed) { return typed.customer.name; }, row);
        SpreadsheetRow cells;
        for (const QString& key : keys)
            cells << cellIn(json, key, zone);
        return cells;
    };
    return layout;
}

std::optional<qint64> exportRows(store::Database& db, store::Directory& directory, const store::Query& query,
                                 const ExportLayout& layout, const QString& path, Instant now,
                                 const Progress& progress)
{
    const std::unique_ptr<SheetFile> file = SheetFile::create(path);
    file->begin(layout.title, layout.headings);
    qint64 done = 0;
    bool isWanted = true;
    db.read([&] {
        Browser browser(db, directory, query);
        const qint64 total = browser.count();
        browser.each(0, total, [&](const store::AnyRow& row) {
            file->add(layout.cells(row, browser.apps()));
            return isWanted = progress(++done, total);
        });
    });
    if (!isWanted)
        return std::nullopt;
    if (!store::tableInfo(query.table).customerColumn.isEmpty())
        logExport(db, {now, nameOf(query.table), layout.title, done, path});
    file->commit();
    return done;
}

void exportFindings(store::Database& db, const QList<Finding>& findings, const QString& path, Instant now)
{
    const std::unique_ptr<SheetFile> file = SheetFile::create(path);
    file->begin(Text::tr("Findings"), {Text::tr("Finding"), Text::tr("Customer"), Text::tr("Name"),
                                       Text::tr("App"), Text::tr("User"), Text::tr("Billhook's value"),
                                       Text::tr("The other value"), Text::tr("Summary")});
    const QHash<QString, QString> names = namesIn(db, findings);
    for (const Finding& f : findings) {
        SpreadsheetRow cells;
        for (const QString& text :
             {titleOf(f.kind), f.customerId, names.value(f.customerId), f.appId, f.userId,
              sideText(f, &Difference::ours), sideText(f, &Difference::theirs), summaryOf(f)})
            cells << SpreadsheetCell{text};
        file->add(cells);
    }
    logExport(db, {now, "findings", Text::tr("Findings"), findings.size(), path});
    file->commit();
}

} // namespace billhook::finance
