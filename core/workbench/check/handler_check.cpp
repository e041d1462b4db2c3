#include "workbench/check/handler_check.h"

#include "workbench/check/diagnosis.h"
#include "workbench/check/guards.h"

#include <QElapsedTimer>

namespace billhook::workbench {
namespace {

constexpr auto signatureChecks = "signature";
constexpr auto unknownEventCheck = "unknown-event";

/// From the plainest to the wildest, so that the first to fail is the easiest to understand.
QList<Weather> badWeathers(quint32 seed)
{
    using enum Hazard;
    return {Weather{{Reverse}, seed},
            Weather{{Straggle}, seed},
            Weather{{Shuffle}, seed},
            Weather{{Shuffle, Duplicate, Delay}, seed},
            Weather{{Shuffle, Duplicate, Delay}, seed + 1},
            Weather{{Shuffle, Duplicate, AtOnce}, seed}};
}

QList<Scenario> scenariosOf(const Workspace& workspace, const CheckOptions& options)
{
    const ScenarioLibrary all = loadScenarios(workspace, options.scenarioFolder);
    // A file that is passed over would look like a check that passed.
    if (!all.problems.isEmpty())
        throw Error(all.problems.first());
    QList<Scenario> chosen;
    for (const QString& name : options.only) {
        if (name != signatureChecks && name != unknownEventCheck)
            chosen << all.find(name);
    }
    return options.only.isEmpty() ? all.scenarios : chosen;
}

class CheckRun {
public:
    CheckRun(JobContext& context, const CheckOptions& options)
        : m_options(options),
          m_folder(context.workspace().folder()),
          m_scenarios(scenariosOf(context.workspace(), options)),
          m_harness(context, options)
    {
    }

    CheckReport carryOut(const Progress& progress)
    {
        plan();
        m_report.sandbox = m_harness.sandboxAddress();
        QList<std::function<bool()>> afterthoughts;
        for (const Planned& check : std::as_const(m_planned)) {
            if (!progress(m_report.checks.size(), m_planned.size()))
                throw stripe::Cancelled();
            m_report.checks << resultOf(check, check.run);
            afterthoughts << m_harness.takeRecheck();
        }

        // An app that queues some of its events can be right at first, and go wrong a moment later.
        m_harness.sender().pause(m_options.timeout);
        for (qsizetype i = 1; i < m_planned.size() && !m_hasStopped; ++i) {
            if (m_report.checks[i].mark != Mark::Passed)
                continue;
            const CheckResult later = resultOf(
                m_planned[i], [&] { return afterthoughts[i]() ? CheckResult() : slowly(m_planned[i]); });
            if (later.mark == Mark::Failed)
                m_report.checks[i] = later;
        }
        return m_report;
    }

private:
    struct Planned {
        QString name;
        QString title;
        QString only; ///< What repeats it.
        std::function<CheckResult()> run;
    };

    bool isWanted(const QString& name) const
    {
        return m_options.only.isEmpty() || m_options.only.contains(name);
    }

    void plan()
    {
        m_planned << Planned{"signature/valid", Text::tr("Signed events are taken"), signatureChecks,
                             [this] { return checkSignedEvents(m_harness); }};
        for (size_t i = 0; i < Names<Forgery>::all.size() && isWanted(signatureChecks); ++i) {
            const auto forgery = static_cast<Forgery>(i);
            m_planned << Planned{"signature/" + nameOf(forgery), titleOf(forgery), signatureChecks,
                                 [this, forgery] { return checkForgery(m_harness, forgery); }};
        }
        if (isWanted(unknownEventCheck))
            m_planned << Planned{unknownEventCheck, Text::tr("An unknown event type is taken"),
                                 unknownEventCheck, [this] { return checkUnknownEvent(m_harness); }};

        const QList<Hazard> given = m_options.hazards.value_or(QList<Hazard>());
        for (const Scenario& scenario : m_scenarios) {
            const auto add = [&](const char* suffix, const QString& title, const QList<Weather>& weathers) {
                m_planned << Planned{
                    scenario.name + suffix, title.arg(scenario.title), nameToRepeat(scenario),
                    [this, &scenario, weathers] { return checkScenario(scenario, weathers); }};
            };
            if (given.isEmpty())
                add("/in-order", Text::tr("%1, in order"), {Weather()});
            if (!m_options.hazards || !given.isEmpty())
                add("/bad-order", Text::tr("%1, in bad order"),
                    m_options.hazards ? QList{Weather{given, m_options.seed}} : badWeathers(m_options.seed));
        }
    }

    CheckResult resultOf(const Planned& check, const std::function<CheckResult()>& run)
    {
        QElapsedTimer watch;
        watch.start();
        CheckResult result = attempt(run);
        result.name = check.name;
        result.title = check.title;
        result.took = std::chrono::milliseconds(watch.elapsed());
        if (result.mark == Mark::Failed && result.command.isEmpty())
            result.command = commandOf(check.only, std::nullopt);
        return result;
    }

    CheckResult slowly(const Planned& check)
    {
        do {
            if (CheckResult result = check.run(); result.mark == Mark::Failed)
                return result;
        } while (m_harness.slowDown());
        return {.mark = Mark::Failed,
                .message = Text::tr("The tier was right at first, and wrong some time later."),
                .cause = "unsteady",
                .advice = Text::tr("If the app queues its events, give it longer with --wait.")};
    }

    CheckResult attempt(const std::function<CheckResult()>& run)
    {
        if (m_hasStopped || (!m_report.checks.isEmpty() && m_report.checks.first().mark == Mark::Failed))
            return {.mark = Mark::Skipped, .message = Text::tr("An earlier failure has to be mended first.")};
        try {
            return run();
        } catch (const stripe::Cancelled&) {
            throw;
        } catch (const Error& error) {
            // Trouble from the very start is in how the check was set up.
            if (m_report.checks.isEmpty())
                throw;
            m_hasStopped = m_harness.sender().send({m_harness.recipient().url}).attempt.status == 0;
            return {
                .mark = Mark::Failed,
                .message = error.message(),
                .cause = "interrupted",
                .advice =
                    m_hasStopped ? Text::tr(
                        "The app has stopped answering, so this check may have crashed it. Look in its log.")
                                 : QString()};
        }
    }

    CheckResult checkScenario(const Scenario& scenario, const QList<Weather>& weathers)
    {
        if (const QString obstacle = m_harness.plans().obstacleTo(scenario); !obstacle.isEmpty())
            return {.mark = Mark::Skipped, .message = obstacle};
        if (const CheckResult& last = m_report.checks.last();
            last.name == scenario.name + "/in-order" && last.mark == Mark::Failed)
            return {.mark = Mark::Skipped, .message = Text::tr("It fails even in order.")};

        const Script script = m_harness.record(scenario);
        for (const Weather& weather : weathers) {
            const Trial trial = m_harness.trialOf(script, weather);
            const Trace trace = m_harness.run(
                script, trial, weather.isCalm() ? ObserveWhen::AfterEachStep : ObserveWhen::AtTheEnd);
            if (trace.passed())
                continue;
            CheckResult result = describeFailure(shrink(m_harness, script, trial, trace), script,
                                                 m_harness.plans(), m_options.isOldShape);
            result.command = commandOf(nameToRepeat(scenario), weather);
            return result;
        }
        return {};
    }

    static QString nameToRepeat(const Scenario& scenario)
    {
        return scenario.path.isEmpty() ? scenario.name : scenario.path;
    }

    QString commandOf(const QString& only, const std::optional<Weather>& weather) const
    {
        CheckOptions options = m_options;
        options.only = {only};
        if (weather) {
            options.hazards = weather->hazards;
            options.seed = weather->seed;
        }
        return commandFor(options, m_folder);
    }

    const CheckOptions& m_options;
    const QString m_folder;
    const QList<Scenario> m_scenarios;
    Harness m_harness;
    QList<Planned> m_planned;
    CheckReport m_report;
    bool m_hasStopped = false; ///< The handler no longer answers.
};

} // namespace

CheckReport checkHandler(JobContext& context, const CheckOptions& options, const Progress& progress)
{
    requireTestMode(context);
    return CheckRun(context, options).carryOut(progress);
}

} // namespace billhook::workbench
