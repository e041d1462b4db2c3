#include "ui/apps/app_form.h"

#include "billing/words/words.h"
#include "ui/widgets/controls.h"

namespace billhook::ui {
namespace {

QGridLayout* gridIn(QVBoxLayout* card)
{
    auto* grid = new QGridLayout;
    grid->setColumnMinimumWidth(0, 150);
    card->addLayout(grid);
    return grid;
}

void setUnlessEmpty(QJsonObject& json, const QString& key, const QJsonValue& value)
{
    if (value == QString() || value == QJsonArray() || value == QJsonObject())
        json.remove(key);
    else
        json[key] = value;
}

} // namespace

QString priceText(const QString& priceId, const Catalog& catalog)
{
    auto found = catalog.prices.constFind(priceId);
    if (found == catalog.prices.cend())
        found = std::ranges::find(catalog.prices, priceId, &Price::lookupKey);
    if (found == catalog.prices.cend())
        return Text::tr("%1 has not been synced").arg(priceId);
    QString rate = rateText(*found, Text::tr("By usage or in tiers"));
    if (found->isOneTime())
        rate = Text::tr("%1 once, for life").arg(rate);
    return found->active ? rate : Text::tr("%1, archived").arg(rate);
}

AppForm::AppForm(CardColumn& cards)
    : QObject(&cards),
      m_tiers(new RowsEditor("tiers", {{"id", tr("Id")}, {"name", tr("Name")}}, tr("Add a tier"))),
      m_features(new FeaturesEditor(*m_tiers)),
      m_plans(new RowsEditor("plans",
                             {{"id", tr("Id"), 3},
                              {"name", tr("Name"), 3},
                              {"tier", tr("Tier")},
                              {"price", tr("Price or lookup key"), 5, RowsEditor::Field::Text, &m_priceIds},
                              {"founder_price", tr("Founder price"), 5, RowsEditor::Field::Text, &m_priceIds},
                              {"per_unit", tr("Per unit"), 2, RowsEditor::Field::List},
                              {"first_subscribers", tr("Spots"), 2, RowsEditor::Field::Number}},
                             tr("Add a plan")))
{
    QGridLayout* about = gridIn(cards.addCard(tr("App"), {}));
    addField(about, "id", tr("Id"), tr("Letters, digits, _ and -"));
    addField(about, "name", tr("Name"), {});
    addField(about, "base_url", tr("Address"), "https://app.example");
    addField(about, "origins", tr("Other origins"),
             tr("That may call the API and be returned to, with commas between"));
    addField(about, "grace_days", tr("Days of grace"),
             tr("After a failed renewal. Empty for as long as Stripe retries"));
    addField(about, "user_keys", tr("User id is in"), {});
    addField(about, "ignored_products", tr("Products with no tier"),
             tr("Ids of add-ons and other goods, with commas between"));

    cards.addCard(tr("Tiers"), tr("From the lowest to the highest. The first is the free one."))
        ->addWidget(m_tiers);
    cards
        .addCard(tr("Features"),
                 tr("What each tier unlocks: a number, Yes or No, or a word. Your app reads them by name."))
        ->addWidget(m_features);
    cards
        .addCard(tr("Plans"),
                 tr("A one-time price makes a lifetime plan. Per unit names the features that are multiplied "
                    "by the quantity. A price that you replace still gives its tier to those who pay it."))
        ->addWidget(m_plans);

    QGridLayout* founders =
        gridIn(cards.addCard(tr("Founder codes"), tr("A valid code selects a plan's founder price.")));
    addField(founders, "codes", tr("Codes"), tr("With commas between"));
    addField(founders, "expires", tr("Valid through"),
             tr("A day in UTC, such as 2027-06-30. Empty for no end"));

    QVBoxLayout* tax = cards.addCard(tr("Tax at checkout"), {});
    addFlag(tax, "automatic_tax", tr("Add tax automatically, with Stripe Tax"));
    addFlag(tax, "collect_tax_ids", tr("Let businesses enter their tax id"));

    for (const RowsEditor* rows : std::initializer_list<RowsEditor*>{m_tiers, m_features, m_plans})
        connect(rows, &RowsEditor::edited, this, &AppForm::edited);
}

QLineEdit* AppForm::addField(QGridLayout* grid, const QString& name, const QString& label,
                             const QString& example)
{
    auto* edit = new QLineEdit;
    edit->setObjectName("app-" + name);
    edit->setAccessibleName(label);
    edit->setPlaceholderText(example);
    const int row = grid->rowCount();
    grid->addWidget(plainLabel(label, "muted"), row, 0);
    grid->addWidget(edit, row, 1);
    connect(edit, &QLineEdit::textChanged, this, &AppForm::edited);
    return m_fields[name] = edit;
}

void AppForm::addFlag(QVBoxLayout* card, const QString& name, const QString& label)
{
    auto* box = m_flags[name] = new QCheckBox(label);
    box->setObjectName("app-" + name);
    card->addWidget(box, 0, Qt::AlignLeft);
    connect(box, &QCheckBox::toggled, this, &AppForm::edited);
}

void AppForm::load(const QJsonObject& app, bool isNew)
{
    const QSignalBlocker nobodyEdits(this);
    m_app = app;
    for (auto field = m_fields.cbegin(); field != m_fields.cend(); ++field) {
        const QVariant value =
            (app.contains(field.key()) ? app[field.key()] : app[u"founder"][field.key()]).toVariant();
        (*field)->setText(value.typeId() == QMetaType::QVariantList ? value.toStringList().join(", ")
                                                                    : value.toString());
    }
    for (auto flag = m_flags.cbegin(); flag != m_flags.cend(); ++flag)
        (*flag)->setChecked(app[flag.key()].toBool());
    m_fields["user_keys"]->setPlaceholderText(app[u"user_keys"] == QJsonArray() ? tr("No metadata key")
                                                                                : usualUserKeys().join(", "));
    // The id cannot change: tokens, secrets and Stripe's metadata all refer to it.
    m_fields["id"]->setEnabled(isNew);
    m_tiers->setRows(app[u"tiers"].toArray());
    m_features->load();
    m_plans->setRows(app[u"plans"].toArray());
}

QJsonObject AppForm::json() const
{
    const auto typed = [this](const char* name) { return m_fields[name]->text().trimmed(); };
    bool isNumber = false;
    const int graceDays = typed("grace_days").toInt(&isNumber);
    if (!isNumber && !typed("grace_days").isEmpty())
        throw Error(tr("The days of grace must be a whole number."));

    QJsonObject founder;
    setUnlessEmpty(founder, "codes", listedIn(typed("codes")));
    setUnlessEmpty(founder, "expires", typed("expires"));
    QJsonObject app = m_app;
    for (const char* name : {"id", "name", "base_url"})
        setUnlessEmpty(app, name, typed(name));
    for (const char* name : {"origins", "ignored_products"})
        setUnlessEmpty(app, name, listedIn(typed(name)));
    // An empty list of keys is a choice of its own, and differs from none.
    if (const QJsonArray keys = listedIn(typed("user_keys")); app.value(u"user_keys") != keys)
        setUnlessEmpty(app, "user_keys", keys);
    for (auto flag = m_flags.cbegin(); flag != m_flags.cend(); ++flag)
        setUnlessEmpty(app, flag.key(), (*flag)->isChecked() ? QJsonValue(true) : QString());
    setUnlessEmpty(app, "grace_days", isNumber ? QJsonValue(graceDays) : QString());
    setUnlessEmpty(app, "founder", founder);
    setUnlessEmpty(app, "tiers", m_features->tiersWithFeatures());
    setUnlessEmpty(app, "plans", m_plans->rows());
    return app;
}

void AppForm::describePlans(const SalesOverview& overview)
{
    QStringList ids = overview.catalog.prices.keys();
    ids.sort();
    if (ids != m_priceIds.stringList())
        m_priceIds.setStringList(ids);

    const Storefront* shop = overview.storefrontOf(m_app.value(u"id").toString());
    m_plans->setNotes([catalog = overview.catalog,
                       spots = shop ? shop->spots : QMap<QString, qint64>()](const QJsonObject& plan) {
        QStringList parts;
        if (plan.contains(u"price"))
            parts << priceText(plan[u"price"].toString(), catalog);
        if (plan.contains(u"founder_price"))
            parts << tr("Founders: %1").arg(priceText(plan[u"founder_price"].toString(), catalog));
        if (const QString id = plan[u"id"].toString(); spots.contains(id))
            parts << tr("Spots left: %1").arg(QLocale().toString(spots[id]));
        if (plan.contains(u"other_prices"))
            parts
                << tr("No longer sold: %1").arg(plan[u"other_prices"].toVariant().toStringList().join(", "));
        return parts.join("  ·  ");
    });
}

} // namespace billhook::ui
