#pragma once

#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/workbench/choices.h"
#include "workbench/scenario_run.h"

namespace billhook::ui {

/// Plays a scenario on the sandbox, a step at a time.
class ScenarioCard : public QWidget {
    Q_OBJECT
public:
    ScenarioCard(CardColumn& cards, Session& session);
    ~ScenarioCard() override;
    Q_DISABLE_COPY_MOVE(ScenarioCard)

signals:
    void idActivated(const QString& id);

protected:
    /// Reloads the list, so that a newly added scenario file is offered.
    void showEvent(QShowEvent*) override { listScenarios(); }

private:
    struct Played;

    QWidget* buildForm();
    void listScenarios();
    void play(bool toTheEnd);
    void startOver();
    void showState();

    Session& m_session;
    workbench::ScenarioLibrary m_library;
    std::shared_ptr<workbench::ScenarioRun> m_run;

    QList<workbench::PlayedStep> m_played;

    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();
    bool m_isPlaying = false;

    QComboBox* m_scenarios = new QComboBox;
    ElidedLabel* m_about;
    PlanChoice* m_plan;
    QLineEdit* m_user = nullptr;
    WeatherChoice* m_weather = new WeatherChoice;
    QWidget* m_form;
    QPushButton* m_next;
    QPushButton* m_all;
    QPushButton* m_again;
    Banner* m_problem = new Banner("scenarioProblem");
    RichText* m_steps = new RichText("scenarioSteps");
};

} // namespace billhook::ui
