#include "ui/workbench/scenario_card.h"

#include "billing/words/words.h"
#include "ui/details/sheet_html.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/wrapping_row.h"

#include <QLineEdit>

namespace billhook::ui {
namespace {

Html eventsHtml(const workbench::PlayedStep& step, bool areStored)
{
    Html rows;
    for (const workbench::ArrivedEvent& event : step.events) {
        Html answers;
        for (const DeliveryAttempt& answer : event.answers)
            answers += Html::tag("&nbsp; %1 %2", dotHtml(answer.succeeded() ? Tone::Good : Tone::Bad),
                                 Html::text(answer.outcomeText()));
        rows += Html::tag("<div class=small style='margin-top:2px'>%1%2</div>",
                          areStored ? Html::link(event.id, event.type) : Html::text(event.type), answers);
    }
    return step.events.isEmpty()
               ? Html::tag("<div class=small>%1</div>", Html::text(Text::tr("No event arrived.")))
               : rows;
}

Html stepHtml(qsizetype number, const QString& text, const Html& below, const Html& aside)
{
    return Html::tag(
        "<tr><td width=22 class=muted>%1</td><td style='padding-bottom:10px'><div>%2</div>%3</td>"
        "<td align=right>%4</td></tr>",
        Html::text(QString::number(number)), Html::text(text), below, aside);
}

} // namespace

struct ScenarioCard::Played {
    std::shared_ptr<workbench::ScenarioRun> run;
    workbench::PlayedStep step;
};

ScenarioCard::ScenarioCard(CardColumn& cards, Session& session)
    : m_session(session),
      m_about(new ElidedLabel("muted")),
      m_plan(new PlanChoice(session)),
      m_form(buildForm()),
      m_next(pushButton(tr("Play the next step"), "nextStep", "primary")),
      m_all(pushButton(tr("Play to the end"), "allSteps")),
      m_again(pushButton(tr("Start over"), "startOver"))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(10);
    column->addWidget(m_form);
    column->addLayout(rowOf({m_next, m_all, m_again}));
    column->addWidget(m_problem);
    column->addWidget(m_steps);
    cards
        .addCard(tr("Scenarios"),
                 tr("Play one user's story. Its events go to your endpoints, and a step that "
                    "waits moves the clock."))
        ->addWidget(this);

    connect(m_scenarios, &QComboBox::currentIndexChanged, this, &ScenarioCard::showState);
    connect(m_next, &QPushButton::clicked, this, [this] { play(false); });
    connect(m_all, &QPushButton::clicked, this, [this] { play(true); });
    connect(m_again, &QPushButton::clicked, this, &ScenarioCard::startOver);
    connect(m_steps, &RichText::idActivated, this, &ScenarioCard::idActivated, Qt::QueuedConnection);
    showState();
}

ScenarioCard::~ScenarioCard()
{
    m_task->cancelled = true;
}

QWidget* ScenarioCard::buildForm()
{
    m_scenarios->setObjectName("scenario");
    m_scenarios->setAccessibleName(tr("Scenario"));
    m_scenarios->setMaxVisibleItems(20);
    m_scenarios->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* widget = new QWidget;
    QFormLayout* form = formLayout(widget);
    form->addRow(tr("Scenario"), m_scenarios);
    form->addRow(QString(), m_about);
    form->addRow(tr("App and plan"), m_plan);
    m_user = addTextField(*form, "playedUser", tr("User id"), tr("A new one"));
    form->addRow(tr("Bad weather"), m_weather);
    return widget;
}

void ScenarioCard::listScenarios()
{
    const auto fill = [this](const workbench::ScenarioLibrary& all) {
        if (m_run || m_isPlaying)
            return;
        const QVariant chosen = m_scenarios->currentData();
        m_library = all;
        m_scenarios->clear();
        for (const workbench::Scenario& scenario : all.scenarios)
            m_scenarios->addItem(scenario.title, scenario.name);
        m_scenarios->setCurrentIndex(std::max(m_scenarios->findData(chosen), 0));
        m_problem->setNotice({Tone::Warning,
                              all.problems.isEmpty() ? QString() : tr("Some files are not scenarios"),
                              all.problems});
    };
    const auto load = [workspace = m_session.engine().workspace()](store::Database&) {
        return workbench::loadScenarios(workspace);
    };
    whenDone(m_session.engine().reader().run(load), this, fill, logAs(consoleLog(), "Listing the scenarios"));
}

void ScenarioCard::play(bool toTheEnd)
{
    const workbench::RunOptions options{.scenario = m_library.scenarios.value(m_scenarios->currentIndex()),
                                        .appId = m_plan->appId(),
                                        .plan = m_plan->plan(),
                                        .userId = m_user->text(),
                                        .weather = m_weather->weather()};
    const auto work = [options, begun = m_run](JobContext& context) {
        const auto run = begun ? begun : std::make_shared<workbench::ScenarioRun>(context, options);
        return Played{run, run->playNext(context)};
    };
    const auto goOn = [this, toTheEnd](const Played& played) {
        m_isPlaying = false;
        m_run = played.run;
        m_played << played.step;
        showState();
        if (toTheEnd && !m_run->isOver())
            play(true);
    };
    const auto fail = [this](const QString& cause) {
        m_isPlaying = false;
        m_problem->setNotice({Tone::Bad, cause});
        showState();
    };
    m_isPlaying = true;
    m_problem->setNotice({});
    showState();
    whenDone(m_session.runJob(m_task, work), this, goOn, fail);
}

void ScenarioCard::startOver()
{
    m_run.reset();
    m_played.clear();
    m_problem->setNotice({});
    showState();
}

void ScenarioCard::showState()
{
    // While a step is played, the run is another thread's.
    const bool canPlay = !m_isPlaying && m_scenarios->count() > 0 && !(m_run && m_run->isOver());
    m_about->setLine(m_library.scenarios.value(m_scenarios->currentIndex()).about);
    m_form->setEnabled(!m_run && !m_isPlaying);
    m_next->setEnabled(canPlay);
    m_all->setEnabled(canPlay);
    m_again->setEnabled(m_run && !m_isPlaying);
    if (m_isPlaying)
        return;
    if (!m_run)
        return m_steps->setContent({});

    const bool isStored = m_run->host().isMirrored();
    const QStringList texts = m_run->stepTexts();
    Html rows;
    for (qsizetype i = 0; i < m_played.size(); ++i) {
        const Access& access = m_played[i].access;
        const Badge state = badgeOf(access.state);
        rows += stepHtml(i + 1, texts[i], eventsHtml(m_played[i], isStored),
                         Html::tag("<div>%1&nbsp;&nbsp; %2 %3</div><div class=small>%4</div>",
                                   Html::text(m_run->plans().app.tierName(access.tier)), dotHtml(state.tone),
                                   Html::text(state.text), Html::text(minuteText(m_played[i].at))));
    }
    for (qsizetype i = m_played.size(); i < texts.size(); ++i)
        rows += stepHtml(i + 1, texts[i], {},
                         Html::tag("<span class=small>%1</span>", Html::text(tr("To come"))));
    const workbench::Player& player = m_run->player();
    const QString whose =
        isStored ? tr("The user is %1, and the customer %2.").arg(player.userId(), player.customerId())
                 : tr("The user is %1. This workspace is not connected to the sandbox, so it "
                      "does not get these events.")
                       .arg(player.userId());
    m_steps->setContent(Html::tag("<div class=muted style='margin-bottom:8px'>%1</div>"
                                  "<table width=100% cellspacing=0>%2</table>",
                                  Html::withLinks(whose), rows));
}

} // namespace billhook::ui
