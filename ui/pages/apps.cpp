#include "mirror/apps/apps.h"

#include "ui/apps/app_form.h"
#include "ui/apps/app_secret_card.h"
#include "ui/apps/price_trial.h"
#include "ui/apps/setup_dialog.h"
#include "ui/apps/users_table_card.h"
#include "ui/pages/pages.h"
#include "ui/widgets/controls.h"

namespace billhook::ui {
namespace {

constexpr qsizetype mostUnlistedShown = 50;

class AppsPage : public Page {
public:
    explicit AppsPage(Session& session)
        : Page({"apps", Text::tr("Workspace"), Text::tr("Apps and prices")}), m_session(session)
    {
        m_chooser->setObjectName("appChooser");
        m_chooser->setAccessibleName(Text::tr("App"));
        m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        auto* heading = new QHBoxLayout;
        heading->addWidget(plainLabel(info().title, "heading"));
        heading->addSpacing(8);
        heading->addWidget(m_chooser);
        heading->addWidget(m_new);
        heading->addWidget(m_setUp);
        heading->addStretch();
        heading->addWidget(m_revert);
        heading->addWidget(m_save);

        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addLayout(heading);
        column->addWidget(m_notice);
        column->addWidget(m_intro, 1);
        column->addWidget(m_editor, 1);
        addAccessCard(*new CardColumn(m_intro, {}), session);
        addCards(*new CardColumn(m_editor, {}, 1000));

        connect(m_chooser, &QComboBox::activated, this,
                [this] { open(m_chooser->currentData().toString()); });
        connect(m_new, &QPushButton::clicked, this, [this] { open({}, true); });
        connect(m_revert, &QPushButton::clicked, this,
                [this] { open(m_appId.isEmpty() ? firstAppId() : m_appId); });
        connect(m_save, &QPushButton::clicked, this, &AppsPage::save);
        connect(m_form, &AppForm::edited, this, [this] { setEdited(true); });
        connect(&session.engine(), &Engine::changed, this, &AppsPage::survey);
        setEdited(false);
        // Until the apps are read, there is nothing to edit.
        m_chooser->hide();
        m_intro->hide();
        m_notice->setNotice({Tone::Neutral, Text::tr("Loading…")});
        setEnabled(false);
    }

    bool hasUnsavedChanges() const override { return m_isEdited; }

protected:
    void showEvent(QShowEvent*) override { survey(); }

private:
    void addCards(CardColumn& cards)
    {
        m_form = new AppForm(cards);
        m_trial = new PriceTrial(cards, m_session);
        m_unlisted->setObjectName("unlistedPrices");
        cards
            .addCard(
                Text::tr("Prices that belong to no plan"),
                Text::tr(
                    "Whoever pays one of these gets a tier only if the product's other prices give one."))
            ->addWidget(m_unlisted);
        m_users = new UsersTableCard(cards, m_session);
        m_secret = new AppSecretCard(cards, m_session);
        for (const RichText* text : findChildren<RichText*>())
            connect(text, &RichText::idActivated, this, &Page::opened);
    }

    QString firstAppId() const { return idsOf(m_overview.catalog.apps).value(0); }

    void survey()
    {
        m_isOutdated = m_surveying.isPending();
        if (isVisible() && !m_isOutdated)
            m_surveying.replaceWith(
                m_session.engine().lister().run([now = m_session.engine().now()](store::Database& db) {
                    return salesOverviewOf(db, now);
                }),
                std::bind_front(&AppsPage::adopt, this), [this](const QString& cause) {
                    m_notice->setNotice({Tone::Bad, Text::tr("The apps cannot be read"), {cause}});
                });
    }

    void adopt(const SalesOverview& overview)
    {
        setEnabled(true);
        m_overview = overview;
        const App* stored = findApp(overview.catalog.apps, m_appId);
        // What is being typed is never replaced.
        const bool follows =
            !m_isEdited && (stored ? stored->json != m_opened : !m_hasOpened || !firstAppId().isEmpty());
        if (follows)
            open(stored ? m_appId : firstAppId());
        describe();
        if (std::exchange(m_isOutdated, false))
            survey();
    }

    /// With no such app and none to begin, the page says how to get one.
    void open(const QString& appId, bool isNew = false)
    {
        const App* app = findApp(m_overview.catalog.apps, appId);
        const QJsonObject blank{
            {"tiers", QJsonArray{QJsonObject{{"id", "free"}}, QJsonObject{{"id", "pro"}}}}};
        m_appId = app ? appId : QString();
        m_opened = app ? app->json : QJsonObject();
        m_hasOpened = true;
        m_form->load(app ? app->json : blank, !app);
        m_notice->setNotice({});
        m_intro->setVisible(!app && !isNew);
        for (QWidget* editing : std::initializer_list<QWidget*>{m_editor, m_revert, m_save})
            editing->setVisible(app || isNew);
        setEdited(isNew);
        describe();
    }

    void describe()
    {
        if (const QStringList ids = idsOf(m_overview.catalog.apps); std::exchange(m_listed, ids) != ids) {
            m_chooser->clear();
            for (const QString& id : ids)
                m_chooser->addItem(id, id);
        }
        for (int i = 0; i < m_chooser->count(); ++i)
            m_chooser->setItemText(i, m_overview.catalog.apps.at(i).name);
        m_chooser->setVisible(m_chooser->count() > 0 && !m_appId.isEmpty());
        m_chooser->setCurrentIndex(m_chooser->findData(m_appId));
        m_setUp->setVisible(!m_overview.catalog.apps.isEmpty() && !m_overview.unlisted.isEmpty());
        m_form->describePlans(m_overview);
        m_trial->show(m_overview.storefrontOf(m_appId));
        m_users->show(m_appId);
        m_secret->show(m_appId);

        QStringList lines;
        for (const Price& price : m_overview.unlisted.mid(0, mostUnlistedShown))
            lines << QStringList{m_overview.catalog.products.value(price.productId()).name.simplified(),
                                 priceText(price.id, m_overview.catalog), price.id}
                         .join("  ·  ");
        if (const qsizetype more = m_overview.unlisted.size() - lines.size(); more > 0)
            lines << Text::tr("And %1 more.").arg(more);
        m_unlisted->setText(lines.isEmpty() ? Text::tr("There are none.") : lines.join('\n'));
    }

    void setEdited(bool isEdited)
    {
        m_isEdited = isEdited;
        m_save->setEnabled(isEdited && !m_session.isReadOnly());
        m_revert->setEnabled(isEdited);
        for (QWidget* leaving : std::initializer_list<QWidget*>{m_chooser, m_new, m_setUp}) {
            leaving->setEnabled(!isEdited);
            leaving->setToolTip(isEdited ? Text::tr("Save or revert your changes first") : QString());
        }
    }

    void save()
    {
        const auto refuse = [this](const QString& cause) {
            m_notice->setNotice(
                {Tone::Bad, Text::tr("The app was not saved"), {QString(cause).remove("apps[0].")}});
        };
        try {
            const QJsonObject edited = m_form->json();
            const auto store = [edited, opened = m_opened,
                                now = m_session.engine().now()](store::Database& db) {
                const AppsEdit edit = saveApp(db, edited, opened);
                return std::pair(edit, salesOverviewOf(db, now));
            };
            const auto saved =
                [this, id = edited[u"id"].toString()](const std::pair<AppsEdit, SalesOverview>& result) {
                    m_surveying.cancel();
                    m_overview = result.second;
                    open(id);
                    m_notice->setNotice({result.first.droppedPrices.isEmpty() ? Tone::Good : Tone::Warning,
                                         Text::tr("Saved"), describeEdit(result.first).mid(1)});
                };
            whenDone(m_session.engine().writer().run(store), this, saved, refuse);
        } catch (const Error& error) {
            refuse(error.message());
        }
    }

    Session& m_session;
    SalesOverview m_overview;
    QString m_appId;      ///< Empty for one that is not saved yet.
    QJsonObject m_opened; ///< As it was stored when editing began.
    QStringList m_listed;
    bool m_hasOpened = false;
    bool m_isEdited = false;
    bool m_isOutdated = false;
    LatestRequest m_surveying;

    QComboBox* m_chooser = new QComboBox;
    QPushButton* m_new = pushButton(Text::tr("New app"), "newApp");
    QPushButton* m_setUp = setUpAccessButton(m_session, "");
    QPushButton* m_revert = pushButton(Text::tr("Revert"), "revertApp");
    QPushButton* m_save = pushButton(Text::tr("Save"), "saveApp", "primary");
    Banner* m_notice = new Banner("appNotice");
    QWidget* m_intro = new QWidget;
    QWidget* m_editor = new QWidget;
    QLabel* m_unlisted = paragraph({}, "");
    AppForm* m_form = nullptr;
    PriceTrial* m_trial = nullptr;
    UsersTableCard* m_users = nullptr;
    AppSecretCard* m_secret = nullptr;
};

} // namespace

Page* appsPage(Session& session)
{
    return new AppsPage(session);
}

} // namespace billhook::ui
