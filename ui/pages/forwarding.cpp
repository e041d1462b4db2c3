#include "billing/words/words.h"
#include "ui/details/sheet_html.h"
#include "ui/dialogs/confirm.h"
#include "ui/pages/pages.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/workbench/choices.h"
#include "workbench/endpoints.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QLocale>

namespace billhook::ui {
namespace {

Html endpointHtml(const store::EndpointState& state)
{
    const Endpoint& endpoint = state.endpoint;
    QStringList facts{endpoint.types.isEmpty() ? Text::tr("All events") : endpoint.types.join(", "),
                      Text::tr("%1 delivered").arg(QLocale().toString(state.delivered))};
    if (state.waitingSince)
        facts << Text::tr("%1 waiting since %2")
                     .arg(QLocale().toString(state.waiting), minuteText(*state.waitingSince));
    const Tone tone = state.waiting > 0 && !state.problem.isEmpty() ? Tone::Bad : Tone::Good;
    return Html::tag("<div>%1 %2</div><div class=muted style='margin-top:3px'>%3</div>",
                     dotHtml(tone == Tone::Good && state.delivered == 0 ? Tone::Neutral : tone),
                     Html::text(endpoint.url.toString()),
                     Html::withLinks((facts + workbench::notesOn(state)).join(" · ")));
}

class ForwardingPage : public Page {
public:
    explicit ForwardingPage(Session& session)
        : Page({"forwarding", Text::tr("Developers"), Text::tr("Forwarding")}), m_session(session)
    {
        auto* cards = new CardColumn(this, info().title);
        QVBoxLayout* list = cards->addCard(
            Text::tr("Your endpoints"),
            Text::tr("Each webhook that Billhook takes goes on to these, unchanged and freshly signed. While "
                     "one is down, its events wait."));
        list->addWidget(m_none);
        list->addLayout(m_list);
        addForm(*cards);
        cards->setCardsEnabled(!session.isReadOnly());
        connect(&session.engine(), &Engine::changed, this, &ForwardingPage::refresh);
        refresh();
    }
    ~ForwardingPage() override { m_task->cancelled = true; }
    Q_DISABLE_COPY_MOVE(ForwardingPage)

private:
    struct Line {
        QWidget* widget;
        RichText* text;
        QPushButton* retry;
    };

    void addForm(CardColumn& cards)
    {
        QFormLayout* form = formLayout();
        m_address = addTextField(*form, "endpointAddress", Text::tr("Address"),
                                 "http://localhost:3000/api/stripe/webhook");
        m_types = addTextField(*form, "endpointEvents", Text::tr("Events"),
                               Text::tr("All, or such as invoice.paid, customer.subscription.*"));
        m_secret = addTextField(*form, "endpointSecret", Text::tr("Its own secret"),
                                Text::tr("Leave it empty to sign with this workspace's first"));
        m_secret->setEchoMode(QLineEdit::Password);
        m_live->setObjectName("endpointLive");
        form->addRow(QString(), m_live);
        QPushButton* save = pushButton(Text::tr("Save"), "saveEndpoint", "primary");
        for (const QLineEdit* field : {m_address, m_types, m_secret})
            connect(field, &QLineEdit::returnPressed, save, &QPushButton::click);
        connect(save, &QPushButton::clicked, this, [this] {
            const workbench::EndpointRequest request{m_address->text(), m_types->text(), m_live->isChecked(),
                                                     m_secret->text()};
            act([request](JobContext& context) { workbench::addEndpoint(context, request); },
                [this] { edit({}); });
        });

        QVBoxLayout* card =
            cards.addCard(Text::tr("Add or change an endpoint"),
                          m_session.engine().workspace().isDemo()
                              ? Text::tr("The demo's signing secret is %1.").arg(webhookSecret.inDemo)
                              : QString());
        card->addLayout(form);
        card->addWidget(m_problem);
        card->addLayout(rowOf({save}));
    }

    void edit(const Endpoint& endpoint)
    {
        m_address->setText(endpoint.url.toString());
        m_types->setText(endpoint.types.join(", "));
        m_secret->clear();
        m_live->setChecked(endpoint.takesLive);
        m_address->setFocus();
    }

    void act(
        const std::function<void(JobContext&)>& work, const std::function<void()>& done = [] {})
    {
        const auto run = [work](JobContext& context) {
            work(context);
            return true;
        };
        m_problem->setNotice({});
        whenDone(
            m_session.runJob(m_task, run), this, [done](bool) { done(); },
            [this](const QString& cause) {
                m_problem->setNotice({Tone::Bad, cause});
            });
    }

    void remove(const store::EndpointState& state)
    {
        confirm(this,
                Text::tr("%1 gets no more events. Those that are waiting for it (%2) are dropped.")
                    .arg(state.endpoint.url.toString(), QLocale().toString(state.waiting)),
                Text::tr("Remove"), [this, endpoint = state.endpoint] {
                    act([endpoint](JobContext& context) { workbench::removeEndpoint(context, endpoint); });
                });
    }

    void addLine()
    {
        const qsizetype place = m_lines.size();
        const QString number = QString::number(place + 1);
        const Line line{new QWidget, new RichText("endpoint" + number),
                        pushButton(Text::tr("Try now"), "retryEndpoint" + number)};
        QPushButton* change = pushButton(Text::tr("Change"), "changeEndpoint" + number);
        QPushButton* drop = pushButton(Text::tr("Remove…"), "removeEndpoint" + number);
        auto* row = new QHBoxLayout(line.widget);
        row->setContentsMargins(0, 4, 0, 0);
        row->addWidget(line.text, 1);
        for (QPushButton* button : {line.retry, change, drop})
            row->addWidget(button, 0, Qt::AlignTop);
        connect(line.text, &RichText::idActivated, this, &Page::opened, Qt::QueuedConnection);
        connect(change, &QPushButton::clicked, this, [this, place] { edit(m_states[place].endpoint); });
        connect(drop, &QPushButton::clicked, this, [this, place] { remove(m_states[place]); });
        connect(line.retry, &QPushButton::clicked, this, [this, place] {
            act([id = m_states[place].endpoint.id](JobContext& context) {
                workbench::retryEndpoint(context.db(), id);
            });
        });
        m_list->addWidget(line.widget);
        m_lines << line;
    }

    void refresh()
    {
        const auto show = [this](const QList<store::EndpointState>& states) {
            m_states = states;
            while (m_lines.size() < states.size())
                addLine();
            qsizetype stuck = 0;
            for (qsizetype i = 0; i < m_lines.size(); ++i) {
                const store::EndpointState state = states.value(i);
                m_lines[i].widget->setVisible(i < states.size());
                m_lines[i].text->setContent(endpointHtml(state));
                m_lines[i].retry->setVisible(state.waiting > 0);
                stuck += state.problem.isEmpty() ? 0 : state.waiting;
            }
            m_none->setVisible(states.isEmpty());
            emit countChanged(stuck);
        };
        m_request.replaceWith(m_session.engine().reader().run(store::endpointStates), show,
                              [this](const QString& cause) {
                                  m_problem->setNotice({Tone::Bad, cause});
                              });
    }

    Session& m_session;
    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();
    LatestRequest m_request;
    QList<store::EndpointState> m_states;
    QList<Line> m_lines;
    QVBoxLayout* m_list = new QVBoxLayout;
    QLabel* m_none = paragraph(Text::tr("There are none yet."), "");
    QLineEdit* m_address = nullptr;
    QLineEdit* m_types = nullptr;
    QLineEdit* m_secret = nullptr;
    QCheckBox* m_live = new QCheckBox(Text::tr("For live events, with real customers in them"));
    Banner* m_problem = new Banner("endpointProblem");
};

} // namespace

Page* forwardingPage(Session& session)
{
    return new ForwardingPage(session);
}

} // namespace billhook::ui
