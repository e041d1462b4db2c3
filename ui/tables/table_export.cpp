#include "ui/tables/table_export.h"

#include "base/display_zone.h"
#include "finance/table_export.h"
#include "queries/browse.h"

#include <QApplication>
#include <QClipboard>

namespace billhook::ui {
namespace {

constexpr qint64 mostRowsToCopy = 50'000;

/// An amount takes two cells, so that it stays a number and keeps its currency.
SpreadsheetRow spreadsheetRow(const QList<Column>& columns, const store::AnyRow& row, const Apps& apps)
{
    SpreadsheetRow cells;
    for (const Column& column : columns) {
        const Cell cell = column.cell(row, apps);
        SpreadsheetCell& added =
            cells.emplace_back(SpreadsheetCell{cell.exported.isEmpty() ? cell.text : cell.exported});
        if (column.kind >= Column::Kind::Date)
            added.kind = column.kind == Column::Kind::Date ? SpreadsheetCell::Kind::Time
                                                           : SpreadsheetCell::Kind::Number;
        if (column.kind == Column::Kind::Money)
            cells << SpreadsheetCell{cell.currency};
    }
    return cells;
}

QStringList spreadsheetHeadings(const QList<Column>& columns)
{
    QStringList headings;
    for (const Column& column : columns) {
        headings << (column.kind == Column::Kind::Date ? column.title + " (" + displayZone().id() + ')'
                                                       : column.title);
        if (column.kind == Column::Kind::Money)
            headings << Text::tr("%1 currency").arg(column.title);
    }
    return headings;
}

} // namespace

void exportTable(Session& session, const QString& title, const store::Query& query,
                 const QList<Column>& columns, const QString& path)
{
    const finance::ExportLayout layout{title, spreadsheetHeadings(columns),
                                       std::bind_front(spreadsheetRow, columns)};
    const auto work = [=, now = session.engine().now(), &directory = session.engine().directory()](
                          store::Database& db, const Progress& progress) {
        const std::optional<qint64> rows =
            finance::exportRows(db, directory, query, layout, path, now, progress);
        if (!rows)
            return Notice{Tone::Neutral, Text::tr("The export was cancelled, and no file was written.")};
        return Notice{Tone::Good,
                      Text::tr("Exported %Ln row(s) to %1.", nullptr, static_cast<int>(*rows)).arg(path)};
    };
    session.tasks().start(Text::tr("Exporting"), Text::tr("Nothing was exported"), work);
}

void copyRows(Session& session, const store::Query& query, const QList<Column>& columns,
              const QItemSelection& rows)
{
    std::map<int, int> spans;
    qint64 total = 0;
    for (const QItemSelectionRange& range : rows)
        total += spans.emplace(range.top(), range.height()).second ? range.height() : 0;
    const auto refuse = [&session](const QString& cause) {
        emit session.tasks().finished({Tone::Warning, Text::tr("Nothing was copied"), {cause}});
    };
    if (total > mostRowsToCopy)
        return refuse(Text::tr("Up to %1 rows can be copied. Export the table instead.")
                          .arg(QLocale().toString(mostRowsToCopy)));

    const auto gather = [=, &directory = session.engine().directory()](store::Database& db) {
        Browser browser(db, directory, query);
        QStringList lines;
        for (const auto& [first, count] : spans) {
            for (const store::AnyRow& row : browser.rows(first, count))
                lines << spreadsheetLine(spreadsheetRow(columns, row, browser.apps()), '\t',
                                         QLocale::system().decimalPoint());
        }
        return lines.join('\n');
    };
    whenDone(
        session.engine().lister().run(gather), &session,
        [](const QString& text) { QApplication::clipboard()->setText(text); }, refuse);
}

} // namespace billhook::ui
