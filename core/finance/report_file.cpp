#include "finance/report_file.h"

#include "finance/export_log.h"
#include "runtime/files/sheet_file.h"

namespace billhook::finance {
namespace {

SpreadsheetCell cellOf(const Figure& figure, const QTimeZone& zone)
{
    if (const auto* money = std::get_if<Money>(&figure.value))
        return SpreadsheetCell::of(*money);
    if (const auto* count = std::get_if<qint64>(&figure.value))
        return SpreadsheetCell::of(*count);
    if (const auto* share = std::get_if<Percent>(&figure.value))
        return {plainAmount({share->hundredths}) + '%', SpreadsheetCell::Kind::Percent};
    const auto* at = std::get_if<Instant>(&figure.value);
    return at ? SpreadsheetCell::of(*at, zone) : SpreadsheetCell{figure.text(zone)};
}

QStringList headingsOf(const Table& table, const QTimeZone& zone)
{
    QStringList headings;
    for (const Field& field : table.fields) {
        const bool isTime = field.key == u"at" || field.key == u"month";
        headings << (isTime ? field.title + " (" + zone.id() + ')' : field.title);
    }
    return headings;
}

qint64 rowsNamingCustomers(const Report& report)
{
    qint64 rows = 0;
    for (const Table& table : report.tables) {
        if (std::ranges::count(table.fields, "customer_id", &Field::key) > 0)
            rows += table.rows.size();
    }
    return rows;
}

} // namespace

bool saveReport(store::Database& db, const Report& report, const QString& path, Instant now,
                const Progress& progress)
{
    const Export exported{now, report.name.isEmpty() ? "rows" : report.name, report.title,
                          rowsNamingCustomers(report), path};
    if (path.endsWith(u".pdf", Qt::CaseInsensitive)) {
        const QByteArray pdf = pdfOf(report, progress);
        if (pdf.isEmpty())
            return false;
        exported.rows > 0 ? saveExport(db, exported, pdf) : saveFile(path, pdf);
        return true;
    }

    const std::unique_ptr<SheetFile> file = SheetFile::create(path);
    for (const Table& table : report.tables) {
        if (!table.isWorthShowing())
            continue;
        file->begin(table.title, headingsOf(table, report.scope.zone));
        for (qsizetype i = 0; i < table.rows.size(); ++i) {
            SpreadsheetRow cells;
            for (const Figure& figure : table.rows[i])
                cells << cellOf(figure, report.scope.zone);
            file->add(cells);
            if (!progress(i, table.rows.size()))
                return false;
        }
    }
    file->begin(Text::tr("Notes"), {report.scopeText});
    for (const QString& note : report.notes)
        file->add({SpreadsheetCell{note}});
    if (exported.rows > 0)
        logExport(db, exported);
    file->commit();
    return true;
}

} // namespace billhook::finance
