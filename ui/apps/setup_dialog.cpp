#include "ui/apps/setup_dialog.h"

#include "mirror/apps/setup.h"
#include "ui/apps/product_rows.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QComboBox>
#include <QDialog>

namespace billhook::ui {
namespace {

/// What the choices come to for one app, and where its users' ids are.
class AppSummary : public QWidget {
public:
    AppSummary(qsizetype index, const std::function<void(const QString&, const QStringList&)>& chooseKeys)
    {
        m_effect->setObjectName(QString("setupEffect-%1").arg(index));
        m_keys->setObjectName(QString("setupUserKey-%1").arg(index));
        m_keys->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(0, 6, 0, 6);
        column->setSpacing(4);
        column->addWidget(m_name);
        column->addWidget(m_effect);
        column->addWidget(plainLabel(Text::tr("The user's id is in"), "muted"));
        column->addWidget(m_keys);
        connect(m_keys, &QComboBox::activated, this,
                [this, chooseKeys] { chooseKeys(m_name->text(), m_keys->currentData().toStringList()); });
    }

    void describe(const AppEffect& app, const AccountSurvey& survey)
    {
        m_name->setText(app.name);
        m_effect->setText(describeApp(app).join(' '));
        m_keys->setAccessibleName(Text::tr("The metadata key with the user's id in %1").arg(app.name));
        m_keys->setEnabled(!app.existing);
        m_keys->clear();
        QList<UserKeyOption> options = app.userKeyOptions;
        if (std::ranges::count(options, app.userKey.keys, &UserKeyOption::keys) == 0)
            options << app.userKey;
        for (const UserKeyOption& option : std::as_const(options)) {
            m_keys->addItem(userKeyText(option, survey), option.keys);
            if (option.keys == app.userKey.keys)
                m_keys->setCurrentIndex(m_keys->count() - 1);
        }
    }

private:
    QLabel* m_name = plainLabel({}, "strong");
    QComboBox* m_keys = new QComboBox;
    QLabel* m_effect = paragraph({}, "");
};

class SetupDialog : public QDialog {
public:
    SetupDialog(QWidget* parent, Session& session) : QDialog(parent->window()), m_session(session)
    {
        setWindowTitle(Text::tr("Set up access"));
        setAttribute(Qt::WA_DeleteOnClose);
        QPushButton* cancel = pushButton(Text::tr("Cancel"), "setupCancel");
        // Enter ends a name that is being typed, and must neither save nor cancel.
        cancel->setAutoDefault(false);
        m_save->setAutoDefault(false);
        m_save->setEnabled(false);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(paragraph(Text::tr("Nothing changes at Stripe. You can edit all of it later.")),
                           1);
        buttons->addWidget(cancel);
        buttons->addWidget(m_save);

        // Side by side, so that the effect of a choice is in view as it is made.
        auto* body = new QHBoxLayout;
        const auto addSide = [body](int stretch) {
            auto* side = new QWidget;
            body->addWidget(side, stretch);
            return new CardColumn(side, {}, QWIDGETSIZE_MAX);
        };
        m_choices = addSide(9);
        m_effects = addSide(5);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 18);
        column->setSpacing(12);
        column->addWidget(plainLabel(windowTitle(), "title"));
        column->addLayout(body, 1);
        column->addWidget(m_notice);
        column->addLayout(buttons);
        resize(QSize(1240, 760).boundedTo(parent->window()->size() - QSize(40, 40)));

        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_save, &QPushButton::clicked, this, &SetupDialog::save);
        m_notice->setNotice({Tone::Neutral, Text::tr("Looking at your products and customers…")});
        whenDone(session.engine().tasks().run([](store::Database& db) {
            AccountSurvey survey;
            db.read([&] { survey = surveyAccount(db); });
            return survey;
        }),
                 this, std::bind_front(&SetupDialog::propose, this), [this](const QString& cause) {
                     m_notice->setNotice({Tone::Bad, Text::tr("The account cannot be read"), {cause}});
                 });
    }

private:
    void propose(const AccountSurvey& survey)
    {
        m_survey = survey;
        if (survey.products.isEmpty())
            return m_notice->setNotice(
                {Tone::Neutral, survey.apps.isEmpty() ? Text::tr(
                                    "There are no products yet. Connect an account or open files first.")
                                                      : Text::tr("Every product is already set up.")});
        m_notice->setNotice({});
        m_setup = proposeSetup(m_survey);
        auto* rows = new ProductRows(m_survey, m_setup.products);
        QVBoxLayout* products = m_choices->addCard(
            Text::tr("What each product gives"),
            Text::tr("Give products that belong together the same app, and those that unlock the same things "
                     "the same tier. Keep each app's lowest tier on top. Untick add-ons and other goods."));
        products->addWidget(rows);
        if (survey.productsLeftOut > 0)
            products->addWidget(
                paragraph(Text::tr("%Ln more product(s) with fewer customers can be set up after these.",
                                   nullptr, static_cast<int>(survey.productsLeftOut))));

        QVBoxLayout* result = m_effects->addCard(
            Text::tr("Who gets what"),
            Text::tr("Your app asks about a user by its own id, which Billhook finds in Stripe's metadata or "
                     "in a checkout's client reference."));
        m_rest = paragraph({}, "");
        m_rest->setObjectName("setupRest");
        result->addLayout(m_summaryColumn = new QVBoxLayout);
        result->addWidget(m_rest);
        connect(rows, &ProductRows::edited, this, [this, rows] {
            m_setup.products = rows->choices();
            describe();
        });
        m_save->setEnabled(!m_session.isReadOnly());
        describe();
        rows->setFocus();
    }

    void describe()
    {
        const SetupEffect effect = effectOf(m_setup, m_survey);
        const auto chooseKeys = [this](const QString& app, const QStringList& keys) {
            m_setup.userKeys[app] = keys;
            describe();
        };
        while (m_summaries.size() < effect.apps.size())
            m_summaryColumn->addWidget(
                m_summaries.emplace_back(new AppSummary(m_summaries.size(), chooseKeys)));
        for (qsizetype i = 0; i < m_summaries.size(); ++i) {
            m_summaries[i]->setVisible(i < effect.apps.size());
            if (i < effect.apps.size())
                m_summaries[i]->describe(effect.apps[i], m_survey);
        }
        m_rest->setText(describeRest(effect));
        m_rest->setVisible(!m_rest->text().isEmpty());
    }

    void save()
    {
        const auto saved = [this](const AppsEdit&) {
            emit m_session.noticeWanted({Tone::Good,
                                         Text::tr("Access is set up"),
                                         {Text::tr("Add what each tier unlocks under Features.")}});
            emit m_session.pageWanted("apps");
            accept();
        };
        m_save->setEnabled(false);
        whenDone(m_session.engine().writer().run([setup = m_setup, survey = m_survey](store::Database& db) {
            return saveSetup(db, setup, survey);
        }),
                 this, saved, [this](const QString& cause) {
                     m_notice->setNotice({Tone::Bad, Text::tr("Nothing was saved"), {cause}});
                     m_save->setEnabled(true);
                 });
    }

    Session& m_session;
    AccountSurvey m_survey;
    AccessSetup m_setup;

    CardColumn* m_choices = nullptr;
    CardColumn* m_effects = nullptr;
    QVBoxLayout* m_summaryColumn = nullptr;
    QList<AppSummary*> m_summaries;
    QLabel* m_rest = nullptr;
    Banner* m_notice = new Banner("setupNotice");
    QPushButton* m_save = pushButton(Text::tr("Save"), "setupSave", "primary");
};

} // namespace

QPushButton* setUpAccessButton(Session& session, const char* role)
{
    QPushButton* button = pushButton(Text::tr("Set up access…"), "setUpAccess", role);
    QObject::connect(button, &QPushButton::clicked, button,
                     [button, &session] { (new SetupDialog(button, session))->open(); });
    return button;
}

void addAccessCard(CardColumn& cards, Session& session)
{
    QPushButton* load = pushButton(Text::tr("Load an apps file…"), "loadApps");
    QObject::connect(load, &QPushButton::clicked, load, [load, &session] { chooseAppsFile(load, session); });
    cards
        .addCard(
            Text::tr("Say what your products unlock"),
            Text::tr("This is optional: customers, invoices, fixes and reports work without it. With it, "
                     "Billhook knows each user's tier, and your app can ask."))
        ->addLayout(rowOf({setUpAccessButton(session, "primary"), load}));
}

} // namespace billhook::ui
