#include "ui/workbench/choices.h"

#include "store/deliveries/forwarding.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace billhook::ui {
namespace {

QString lastAddressKey(Session& session)
{
    return "workbench/" + session.engine().workspace().id() + "/to";
}

} // namespace

AddressChoice::AddressChoice(Session& session) : m_session(session)
{
    setObjectName("sendTo");
    setAccessibleName(Text::tr("Handler"));
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    lineEdit()->setPlaceholderText("http://localhost:3000/api/stripe/webhook");
    setEditText(session.preferences().value(lastAddressKey(session)).toString());
}

QString AddressChoice::take()
{
    try {
        m_session.preferences().setValue(lastAddressKey(m_session), webAddress(currentText()).toString());
    } catch (const Error&) {
        // Harmless: whatever uses it says what is wrong. It may hold a password, so it is not kept.
    }
    return currentText().trimmed();
}

void AddressChoice::list()
{
    const auto fill = [this](const QList<Endpoint>& endpoints) {
        const QString typed = currentText();
        clear();
        for (const Endpoint& endpoint : endpoints)
            addItem(endpoint.url.toString());
        if (!typed.isEmpty())
            setEditText(typed);
    };
    whenDone(m_session.engine().reader().run(store::endpoints), this, fill,
             logAs(consoleLog(), "Listing the endpoints"));
}

PlanChoice::PlanChoice(Session& session) : m_session(session)
{
    m_apps->setObjectName("playedApp");
    m_apps->setAccessibleName(Text::tr("App"));
    m_plans->setObjectName("playedPlan");
    m_plans->setAccessibleName(Text::tr("Plan"));
    for (QComboBox* box : {m_apps, m_plans})
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setLayout(rowOf({m_apps, m_plans}));
    connect(m_apps, &QComboBox::currentIndexChanged, this, &PlanChoice::listPlans);
    connect(&session, &Session::appsChanged, this, &PlanChoice::listApps);
    listApps();
}

void PlanChoice::listApps()
{
    const QString chosen = appId();
    m_apps->clear();
    for (const App& app : m_session.apps())
        m_apps->addItem(app.name, app.id);
    if (m_apps->count() == 0)
        m_apps->addItem(Text::tr("No app yet"));
    m_apps->setCurrentIndex(std::max(m_apps->findData(chosen), 0));
}

void PlanChoice::listPlans()
{
    m_plans->clear();
    if (const App* app = findApp(m_session.apps(), appId())) {
        for (const Plan& plan : app->plans)
            m_plans->addItem(plan.name, plan.id);
        // Such an app's products say which tier they give.
        for (const Tier& tier : app->plans.isEmpty() ? app->tiers.mid(1) : QList<Tier>())
            m_plans->addItem(tier.name, tier.id);
    }
    m_plans->setVisible(m_plans->count() > 0);
}

WeatherChoice::WeatherChoice() : m_oldShape(new QCheckBox(Text::tr("Old API shape"))), m_seed(new QSpinBox)
{
    const QStringList titles{Text::tr("Shuffle"),     Text::tr("Reverse"),  Text::tr("Duplicate"),
                             Text::tr("Delay"),       Text::tr("Straggle"), Text::tr("Drop"),
                             Text::tr("Send at once")};
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(14);
    for (int i = 0; i < titles.size(); ++i) {
        m_hazards << new QCheckBox(titles[i]);
        m_hazards.last()->setObjectName(nameOf(static_cast<workbench::Hazard>(i)));
        grid->addWidget(m_hazards.last(), i / 4, i % 4);
    }
    m_oldShape->setObjectName("oldShape");
    m_seed->setObjectName("seed");
    m_seed->setAccessibleName(Text::tr("Seed"));
    m_seed->setPrefix(Text::tr("Seed") + ' ');
    m_seed->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_seed->setRange(1, 999'999);
    grid->addWidget(m_oldShape, 1, 3);
    grid->addWidget(m_seed, 2, 0, 1, 2, Qt::AlignLeft);
    grid->setColumnStretch(4, 1);
}

workbench::Weather WeatherChoice::weather() const
{
    workbench::Weather weather{.seed = static_cast<quint32>(m_seed->value()),
                               .isOldShape = m_oldShape->isChecked()};
    for (int i = 0; i < m_hazards.size(); ++i) {
        if (m_hazards[i]->isChecked())
            weather.hazards << static_cast<workbench::Hazard>(i);
    }
    return weather;
}

} // namespace billhook::ui
