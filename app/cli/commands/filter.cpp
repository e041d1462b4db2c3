#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "base/json.h"
#include "queries/saved_filters.h"

namespace billhook::cli {
namespace {

QJsonObject savedFilterJson(const store::SavedFilter& filter)
{
    return {{"kind", nameOf(filter.table)}, {"name", filter.name}, {"terms", textsJson(filter.terms)}};
}

Exit runFilterSave(Invocation& call)
{
    const store::Table table = named<store::Table>(call.text("KIND")).value();
    saveFilter(call.database(), call.text("NAME"), filterOf(call, table), call.now());
    const store::SavedFilter saved = filterNamed(call.database(), table, call.text("NAME"));
    call.wantsJson() ? printJson(savedFilterJson(saved))
                     : printLine(Text::tr("Saved the filter “%1”.").arg(saved.name));
    return Exit::Done;
}

Exit runFilterList(Invocation& call)
{
    QJsonArray json;
    QList<QStringList> rows{{Text::tr("Table"), Text::tr("Name"), Text::tr("Filter")}};
    for (const store::Table table : store::allTables()) {
        for (const store::SavedFilter& filter : store::savedFilters(call.database(), table)) {
            json << savedFilterJson(filter);
            rows << QStringList{nameOf(table), filter.name, optionsText(filter.terms)};
        }
    }
    if (call.wantsJson())
        printJson(json);
    else
        json.isEmpty() ? printLine(Text::tr("Nothing to list.")) : printTable(rows);
    return Exit::Done;
}

Exit runFilterRemove(Invocation& call)
{
    const QString name = call.text("NAME");
    removeFilter(call.database(), named<store::Table>(call.text("KIND")).value(), name);
    call.wantsJson() ? printJson(QJsonObject{{"removed", name}})
                     : printLine(Text::tr("Removed the filter “%1”.").arg(name));
    return Exit::Done;
}

} // namespace

QList<Command> filterCommands()
{
    const QList<Option> which{{"KIND", Text::tr("Which rows"), Option::Required, tableNames()},
                              {"NAME", Text::tr("The filter's name"), Option::Required}};
    return {{"filter", Text::tr("Keep filters by name, for everyone in the workspace")},
            {"filter save", Text::tr("Save a filter, or replace the one of that name"), which + termOptions(),
             runFilterSave},
            {"filter list", Text::tr("List the saved filters"), {}, runFilterList},
            {"filter remove", Text::tr("Remove a saved filter"), which, runFilterRemove}};
}

} // namespace billhook::cli
