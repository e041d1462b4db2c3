#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "app/cli/terminal.h"
#include "finance/report_file.h"

namespace billhook::cli {
namespace {

finance::Scope scopeOf(Invocation& call)
{
    if (call.has("--month") && call.has("--at"))
        throw UsageError(Text::tr("Give --month or --at, and not both."));
    const std::optional<Month> month = monthOf(call);
    const auto months = static_cast<int>(call.number("--months", 12, finance::Scope::mostMonths));
    if (months == 0)
        throw UsageError(Text::tr("--months must be at least 1."));
    if (month && month->start() > call.now())
        throw UsageError(Text::tr("%1 has not begun.").arg(month->text()));
    return {month ? std::min(month->last(), call.now()) : call.at(), zoneOf(call), months, call.text("--app"),
            currencyOf(call)};
}

/// Those behind one column, in the first table that has it.
finance::Table rowsBehind(store::Database& db, const finance::Report& report, const QString& key)
{
    QStringList known;
    for (const finance::Table& table : report.tables) {
        for (qsizetype column = 0; column < table.fields.size(); ++column) {
            const QString name = table.fields[column].key.section('.', -1);
            finance::FigureSources rows;
            for (const QList<finance::Figure>& row : table.rows) {
                known << (row[column].isNumber() ? name : QString());
                rows += name == key && row[column].behind ? row[column].behind() : finance::FigureSources();
            }
            if (name == key)
                return finance::sourcesTable(db, table.fields[column].title, rows);
        }
    }
    known.removeAll(QString());
    known.removeDuplicates();
    throw UsageError(Text::tr("For this report, --rows takes: %1.").arg(known.join(", ")));
}

void printFigures(const finance::Table& table, const QTimeZone& zone)
{
    QList<QStringList> rows(1);
    for (qsizetype i = 0; i < table.fields.size(); ++i)
        rows.first() << table.fields[i].title + (table.isNumberColumn(i) ? ">" : "");
    for (const QList<finance::Figure>& row : table.rows) {
        rows.append(QStringList());
        for (const finance::Figure& figure : row)
            rows.last() << figure.text(zone);
    }
    printLine();
    printLine(table.title);
    table.rows.isEmpty() ? printLine(Text::tr("There are none.")) : printTable(rows);
}

Exit runReport(Invocation& call)
{
    const finance::Scope scope = scopeOf(call);
    call.refreshSummaries();
    const finance::Report report = call.read([&](store::Database& db) {
        finance::Report made = finance::makeReport(db, call.text("NAME"), scope);
        if (call.has("--rows")) {
            made.tables = {rowsBehind(db, made, call.text("--rows"))};
            made.charts.clear();
        }
        return made;
    });
    if (call.has("--out"))
        finance::saveReport(call.database(), report, call.text("--out"), call.now(),
                            progressBar(Text::tr("Exporting")));

    if (call.wantsJson()) {
        printJson(toJson(report));
    } else if (call.has("--out")) {
        printLine(Text::tr("Saved %1.").arg(call.text("--out")));
    } else {
        printLine(report.title + ". " + report.scopeText + '.');
        std::ranges::for_each(report.notes, printLine);
        for (const finance::Table& table : report.tables) {
            if (table.isWorthShowing())
                printFigures(table, scope.zone);
        }
    }
    return Exit::Done;
}

} // namespace

Command reportCommand()
{
    QStringList names;
    for (const finance::ReportKind& kind : finance::reportKinds())
        names << kind.name;
    return {"report",
            Text::tr("Print or save a finance report"),
            {{"NAME", Text::tr("Which report"), Option::Required, names},
             {"--at TIME", Text::tr("As of this time, such as 2026-03-01T00:00:00Z; default now")},
             {"--month YYYY-MM", Text::tr("As of this month's end")},
             {"--months N", Text::tr("How many months to go back; default 12")},
             zoneOption(),
             {"--app ID", Text::tr("Only this app's")},
             {"--currency CODE", Text::tr("Only this currency")},
             {"--rows KEY", Text::tr("The rows behind one column, such as churn, instead")},
             {"--out FILE", Text::tr("Ending in .csv, .xlsx or .pdf")}},
            runReport};
}

} // namespace billhook::cli
