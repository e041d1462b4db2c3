#include "ui/apps/setup_dialog.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/pages/account_settings.h"
#include "ui/pages/data_settings.h"
#include "ui/pages/listener_settings.h"
#include "ui/pages/pages.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/widgets/zone_choice.h"

#include <QComboBox>

namespace billhook::ui {
namespace {

void addAppsCard(CardColumn& cards, Session& session)
{
    QLabel* names = paragraph({}, "");
    names->setObjectName("appNames");
    const auto listApps = [names, &session] {
        QStringList all;
        for (const App& app : session.apps())
            all << app.name;
        names->setText(all.isEmpty() ? Text::tr("There are none. Plans are named by Stripe's products.")
                                     : all.join(", "));
    };
    QObject::connect(&session, &Session::appsChanged, names, listApps);
    listApps();
    QPushButton* load = pushButton(Text::tr("Load an apps file…"), "loadApps");
    QObject::connect(load, &QPushButton::clicked, load, [load, &session] { chooseAppsFile(load, session); });

    QVBoxLayout* card = cards.addCard(
        Text::tr("Apps"),
        Text::tr(
            "Which price gives which tier. A file replaces the apps that it names, and keeps the rest."));
    card->addWidget(names);
    card->addLayout(rowOf({setUpAccessButton(session, ""), load}));
}

void addAppearanceCard(CardColumn& cards, Session& session)
{
    auto* choice = new QComboBox;
    choice->setObjectName("appearance");
    choice->setAccessibleName(Text::tr("Appearance"));
    choice->addItems({Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")});
    choice->setCurrentIndex(static_cast<int>(session.preferences().appearance()));
    QObject::connect(choice, &QComboBox::currentIndexChanged, &session, [&session](int index) {
        session.preferences().setAppearance(static_cast<Appearance>(index));
        applyTheme(static_cast<Appearance>(index));
    });
    cards.addCard(Text::tr("Appearance"), {})->addLayout(rowOf({choice}));
}

void addTimeZoneCard(CardColumn& cards, Session& session)
{
    QComboBox* choice = zoneChoice("displayZone");
    choice->setMinimumContentsLength(32);
    choice->insertItem(1, Text::tr("This computer's (%1)").arg(QString(QTimeZone::systemTimeZoneId())),
                       Preferences::systemZone);
    choice->setCurrentIndex(std::max(choice->findData(session.preferences().displayZone()), 0));
    QObject::connect(choice, &QComboBox::activated, &session,
                     [&session, choice] { session.chooseDisplayZone(choice->currentData().toString()); });
    cards
        .addCard(Text::tr("Time zone"),
                 Text::tr("For the times that you see and export. Reports have a zone of their own, so this "
                          "changes no figure."))
        ->addLayout(rowOf({choice}));
}

void addLanguageCard(CardColumn& cards, Session& session)
{
    auto* choice = new QComboBox;
    choice->setObjectName("language");
    choice->setAccessibleName(Text::tr("Language"));
    // Each in its own words, so that it can be found from any other.
    choice->addItems({Text::tr("As the system"), "English", "Deutsch", "Tiếng Việt"});
    choice->setCurrentIndex(static_cast<int>(session.preferences().language()));
    const Language inUse = session.preferences().language();
    QObject::connect(choice, &QComboBox::activated, &session, [&session, inUse](int index) {
        const auto language = static_cast<Language>(index);
        session.preferences().setLanguage(language);
        if (language != inUse)
            emit session.languageChanged();
    });
    cards
        .addCard(
            Text::tr("Language"),
            Text::tr("German and Vietnamese are model-translated, and no native speaker has checked them. "
                     "A change reopens the window, which cancels work that is running."))
        ->addLayout(rowOf({choice}));
}

} // namespace

Page* settingsPage(Session& session)
{
    auto* page = new Page({"settings", Text::tr("Workspace"), Text::tr("Settings")});
    auto* cards = new CardColumn(page, page->info().title);
    addAccountCard(*cards, session);
    addListenerCard(*cards, session);
    addSigningSecretCard(*cards, session);
    addAppsCard(*cards, session);
    cards->setCardsEnabled(!session.isReadOnly());
    addDataCard(*cards, session);
    addEncryptionCard(*cards, session);
    addAppearanceCard(*cards, session);
    addTimeZoneCard(*cards, session);
    addLanguageCard(*cards, session);
    return page;
}

} // namespace billhook::ui
