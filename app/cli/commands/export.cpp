#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "app/cli/terminal.h"
#include "finance/table_export.h"

namespace billhook::cli {
namespace {

Exit runExport(Invocation& call)
{
    const std::optional<store::Query> query = queryOf(call);
    const QString path = call.text("--out");
    call.refreshSummaries();
    store::Directory directory;
    qint64 rows = 0;
    if (query) {
        rows = finance::exportRows(call.database(), directory, *query,
                                   finance::wholeLayout(query->table, zoneOf(call)), path, call.now(),
                                   progressBar(Text::tr("Exporting")))
                   .value_or(0);
    } else {
        const FindingsSurvey survey = call.read([&](store::Database& db) {
            return surveyFindings(db, directory, findingFilterOf(call), call.now());
        });
        finance::exportFindings(call.database(), survey.findings, path, call.now());
        rows = survey.findings.size();
    }
    if (call.wantsJson())
        printJson(QJsonObject{{"file", path}, {"rows", rows}});
    else
        printLine(Text::tr("Exported %Ln row(s) to %1.", nullptr, static_cast<int>(rows)).arg(path));
    return Exit::Done;
}

} // namespace

Command exportCommand()
{
    return {"export", Text::tr("Save all the rows of a table"),
            rowOptions() << Option{"--out FILE", Text::tr("Ending in .csv or .xlsx"), Option::Required},
            runExport};
}

} // namespace billhook::cli
