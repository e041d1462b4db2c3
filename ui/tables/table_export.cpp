#include "ui/tables/table_export.h"

#include "services/browse.h"
#include "services/csv_file.h"

#include <QApplication>
#include <QClipboard>

namespace billhook::ui {
namespace {

constexpr qint64 mostRowsToCopy = 50'000;

/// An amount takes two cells, so that it stays a number and keeps its currency.
QList<SpreadsheetCell> spreadsheetRow(const QList<Column>& columns, const store::AnyRow& row,
                                      const Apps& apps)
{
    QList<SpreadsheetCell> cells;
    for (const Column& column : columns) {
        const Cell cell = column.cell(row, apps);
        cells << SpreadsheetCell{cell.exported.isEmpty() ? cell.text : cell.exported,
                                 column.kind >= Column::Kind::Count};
        if (column.kind == Column::Kind::Money)
            cells << SpreadsheetCell{cell.currency};
    }
    return cells;
}

QList<SpreadsheetCell> spreadsheetHeading(const QList<Column>& columns)
{
    QList<SpreadsheetCell> cells;
    for (const Column& column : columns) {
        cells << SpreadsheetCell{column.kind == Column::Kind::Date ? Text::tr("%1 (UTC)").arg(column.title)
                                                                   : column.title};
        if (column.kind == Column::Kind::Money)
            cells << SpreadsheetCell{Text::tr("%1 currency").arg(column.title)};
    }
    return cells;
}

} // namespace

void exportTable(Session& session, const store::Query& query, const QList<Column>& columns,
                 const QString& path)
{
    const auto work = [=, &directory = session.engine().directory()](store::Database& db,
                                                                     const Progress& progress) {
        CsvFile file(path);
        file.add(spreadsheetHeading(columns));
        qint64 done = 0;
        bool wanted = true;
        db.read([&] {
            Browser browser(db, directory, query);
            const qint64 total = browser.count();
            browser.each(0, total, [&](const store::AnyRow& row) {
                file.add(spreadsheetRow(columns, row, browser.apps()));
                return wanted = progress(++done, total);
            });
        });
        if (!wanted)
            return Notice{Tone::Neutral, Text::tr("The export was cancelled, and no file was written.")};
        file.commit();
        return Notice{Tone::Good,
                      Text::tr("Exported %Ln row(s) to %1.", nullptr, static_cast<int>(done)).arg(path)};
    };
    session.chores().start(Text::tr("Exporting"), Text::tr("Nothing was exported"), work);
}

void copyRows(Session& session, const store::Query& query, const QList<Column>& columns,
              const QItemSelection& rows)
{
    std::map<int, int> spans;
    qint64 total = 0;
    for (const QItemSelectionRange& range : rows)
        total += spans.emplace(range.top(), range.height()).second ? range.height() : 0;
    const auto refuse = [&session](const QString& cause) {
        emit session.chores().finished({Tone::Warning, Text::tr("Nothing was copied"), {cause}});
    };
    if (total > mostRowsToCopy)
        return refuse(Text::tr("Up to %1 rows can be copied. Export the table instead.")
                          .arg(QLocale().toString(mostRowsToCopy)));

    const auto gather = [=, &directory = session.engine().directory()](store::Database& db) {
        Browser browser(db, directory, query);
        QStringList lines;
        for (const auto& [first, count] : spans) {
            for (const store::AnyRow& row : browser.rows(first, count))
                lines << spreadsheetLine(spreadsheetRow(columns, row, browser.apps()), '\t');
        }
        return lines.join('\n');
    };
    whenDone(
        session.engine().lister().run(gather), &session,
        [](const QString& text) { QApplication::clipboard()->setText(text); }, refuse);
}

} // namespace billhook::ui
