#include "workbench/scenario.h"

#include "base/json.h"
#include "base/json_fields.h"
#include "runtime/files/text_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace billhook::workbench {
namespace {

constexpr qsizetype mostSteps = 50;

/// The first is the default.
QString choiceIn(const Fields& step, const char* key, const QStringList& choices)
{
    QString word = step.has(key) ? step.text(key) : choices.first();
    if (!choices.contains(word))
        step.refuse(key, Text::tr("must be one of: %1").arg(choices.join(", ")));
    return word;
}

template <class Enum>
Enum choiceIn(const Fields& step, const char* key)
{
    return *named<Enum>(choiceIn(step, key, QStringList(Names<Enum>::all.begin(), Names<Enum>::all.end())));
}

qint64 daysIn(const Fields& step, const char* key)
{
    const qint64 days = step.integer(key).value_or(0);
    if (step.has(key) && (days < 1 || days > 730))
        step.refuse(key, Text::tr("must be from 1 to 730"));
    return days;
}

stripe::Request requestIn(const Fields& step)
{
    static const QRegularExpression form(R"(\A(?:/?v1/)?([a-z_]+(?:/[\w{}-]+)*)\z)");
    const QString path = form.match(step.requiredText("path")).captured(1);
    if (path.isEmpty())
        step.refuse("path", Text::tr("must be like subscriptions/{subscription}/pause"));
    return {path, step.object("params").json(), choiceIn(step, "method", {"POST", "DELETE"}).toLatin1()};
}

Step readStep(const Fields& given)
{
    static const QHash<StepKind, QStringList> options{{StepKind::Subscribe, {"plan", "pay", "trial_days"}},
                                                      {StepKind::ChangePlan, {"plan", "at"}},
                                                      {StepKind::Cancel, {"at"}},
                                                      {StepKind::ChangeCard, {"card"}},
                                                      {StepKind::Wait, {"days", "until"}},
                                                      {StepKind::Request, {"method", "path", "params"}}};
    given.requiredText("do");
    Step step;
    step.kind = choiceIn<StepKind>(given, "do");
    given.allowOnly(QStringList{"do"} + options.value(step.kind));

    step.plan = choiceIn<Role>(given, "plan");
    step.paying = choiceIn<Paying>(given, "pay");
    step.days = daysIn(given, step.kind == StepKind::Wait ? "days" : "trial_days");
    choiceIn(given, "until", {"period_end"});
    step.atPeriodEnd = given.has("until") || choiceIn(given, "at", {"now", "period_end"}) != u"now";
    step.cardWorks = choiceIn(given, "card", {"works", "fails"}) == u"works";
    if (step.kind == StepKind::Request)
        step.request = requestIn(given);
    if (step.kind == StepKind::Wait && given.has("days") == given.has("until"))
        given.refuse("do", Text::tr("is wait, which takes either days or until"));
    if (step.paying == Paying::Nothing && step.days == 0)
        given.refuse("pay", Text::tr("can be nothing only with trial_days"));
    return step;
}

/// The catalogues hold the words of the scenarios that come with Billhook.
QString translated(const QString& text)
{
    return QCoreApplication::translate("Scenario", text.toUtf8().constData());
}

Scenario readScenario(const QString& path)
{
    static const QRegularExpression order(R"(\A\d+-)");
    Scenario scenario{.name = QFileInfo(path).completeBaseName().remove(order)};
    try {
        const Fields file(parseJsonObject(TextFile(path).readAll(1 << 20)));
        file.allowOnly({"title", "about", "steps"});
        scenario.title = file.text("title").isEmpty() ? scenario.name : translated(file.text("title"));
        scenario.about = translated(file.text("about"));
        for (const Fields& step : file.objects("steps"))
            scenario.steps << readStep(step);
        if (scenario.steps.isEmpty() || scenario.steps.size() > mostSteps)
            file.refuse("steps", Text::tr("must hold from 1 to %1 steps").arg(mostSteps));
    } catch (const JsonError& error) {
        throw Error(path + ':' + QString::number(error.line()) + ": " + error.message());
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    scenario.path = path.startsWith(':') ? QString() : QFileInfo(path).absoluteFilePath();
    return scenario;
}

} // namespace

Scenario ScenarioLibrary::find(const QString& name) const
{
    if (name.endsWith(u".json", Qt::CaseInsensitive))
        return readScenario(name);
    if (const auto found = std::ranges::find(scenarios, name, &Scenario::name); found != scenarios.end())
        return *found;
    QStringList names;
    for (const Scenario& scenario : scenarios)
        names << scenario.name;
    const QString known =
        Text::tr("There is no scenario \"%1\". There are: %2.").arg(name.left(80), names.join(", "));
    throw Error((QStringList{known} + problems).join(' '));
}

ScenarioLibrary loadScenarios(const Workspace& workspace, const QString& folder)
{
    if (!folder.isEmpty() && !QFileInfo(folder).isDir())
        throw Error(Text::tr("There is no folder %1.").arg(folder));
    QFileInfoList files;
    for (const QString& place : {QString(":/scenarios"), workspace.pathOf("scenarios"), folder})
        files += place.isEmpty() ? QFileInfoList()
                                 : QDir(place).entryInfoList({"*.json"}, QDir::Files, QDir::Name);

    ScenarioLibrary all;
    for (const QFileInfo& file : std::as_const(files)) {
        try {
            const Scenario scenario = readScenario(file.filePath());
            all.scenarios.removeIf([&](const Scenario& other) { return other.name == scenario.name; });
            all.scenarios << scenario;
        } catch (const Error& error) {
            all.problems << error.message();
        }
    }
    return all;
}

} // namespace billhook::workbench
