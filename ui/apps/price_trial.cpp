#include "ui/apps/price_trial.h"

#include "billing/words/words.h"
#include "selling/price.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {
namespace {

Notice noticeOfQuote(const PriceQuote& quote)
{
    const Price price = quote.price.value_or(Price());
    const QString rate = rateText(price, Text::tr("The amount has not been synced"));
    const QStringList codes{quote.isFounder
                                ? Text::tr("The code is valid.")
                                : Text::tr("The code is valid, but this plan has no founder price."),
                            Text::tr("The code has expired, so this is the standard price."),
                            Text::tr("The code is unknown, so this is the standard price."),
                            {}};
    QStringList lines{Text::tr("%1 gives the tier %2.").arg(quote.priceId, quote.tier),
                      codes.at(static_cast<int>(quote.founderCode))};
    if (quote.spotsRemaining)
        lines << Text::tr("Spots left: %1").arg(QLocale().toString(*quote.spotsRemaining));
    lines.removeAll(QString());
    const bool disappoints =
        quote.spotsRemaining == 0 || (quote.founderCode != FounderCode::None && !quote.isFounder);
    return {disappoints ? Tone::Warning : Tone::Good,
            quote.isFounder ? Text::tr("%1, the founder price").arg(rate) : rate, lines};
}

} // namespace

PriceTrial::PriceTrial(CardColumn& cards, Session& session)
    : QObject(&cards),
      m_session(session),
      m_plan(new QComboBox),
      m_code(new QLineEdit),
      m_result(new Banner("trialResult"))
{
    m_plan->setObjectName("trialPlan");
    m_plan->setAccessibleName(tr("Plan"));
    m_plan->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_code->setObjectName("trialCode");
    m_code->setAccessibleName(tr("Founder code"));
    m_code->setPlaceholderText(tr("Founder code"));
    QVBoxLayout* card =
        cards.addCard(tr("Try a price"), tr("What a checkout would charge now, by the saved settings."));
    card->addLayout(rowOf({m_plan, m_code}));
    card->addWidget(m_result);
    m_card = card->parentWidget();
    connect(m_plan, &QComboBox::currentIndexChanged, this, &PriceTrial::ask);
    connect(m_code, &QLineEdit::textChanged, this, &PriceTrial::ask);
}

void PriceTrial::show(const Storefront* shop)
{
    QStringList choices = shop ? idsOf(shop->app.plans) : QStringList();
    for (const Offer& offer : shop ? shop->offers : QList<Offer>()) {
        if (offer.kind == OfferKind::Plan && offer.listedAs.isEmpty())
            choices << offer.price.id;
    }
    m_appId = shop ? shop->app.id : QString();
    m_card->setVisible(!choices.isEmpty());
    if (std::exchange(m_choices, choices) != choices) {
        m_plan->clear();
        m_plan->addItems(choices);
    }
    ask();
}

void PriceTrial::ask()
{
    if (m_plan->count() == 0)
        return m_asking.cancel();
    const auto quote = [appId = m_appId, request = PriceRequest{m_plan->currentText(), m_code->text()},
                        now = m_session.engine().now()](store::Database& db) {
        return quotePrice(db, {appId}, request, now);
    };
    m_asking.replaceWith(
        m_session.engine().reader().run(quote),
        [this](const PriceQuote& found) { m_result->setNotice(noticeOfQuote(found)); },
        [this](const QString& cause) {
            m_result->setNotice({Tone::Bad, tr("It cannot be bought"), {cause}});
        });
}

} // namespace billhook::ui
