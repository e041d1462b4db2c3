#include "ui/fixes/action_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/progress_indicator.h"

#include <QAction>
#include <QBoxLayout>
#include <QScreen>
#include <QScrollArea>
#include <QStyle>

namespace billhook::ui {
namespace {

constexpr std::chrono::milliseconds typingPause(350);
constexpr int fixDialogWidth = 580;
constexpr QMargins previewMargins(14, 12, 14, 12);
constexpr int lowestPreview = 90;
/// For the dialog's own frame, and some of the window behind it.
constexpr int roomAroundDialog = 80;

Html hintHtml(const QString& text)
{
    return Html::tag("<div class=muted>%1</div>", Html::text(text));
}

} // namespace

ActionDialog::ActionDialog(QWidget* parent, Session& session, const QString& title, ConfirmBox::Asks asks)
    : QDialog(parent->window()),
      m_session(session),
      m_column(new QVBoxLayout(this)),
      m_buttons(new QHBoxLayout),
      m_subtitle(new ElidedLabel("muted")),
      m_scroller(new QScrollArea),
      m_confirm(new ConfirmBox(asks)),
      m_progress(new ProgressIndicator("cancelFix", std::chrono::milliseconds(300))),
      m_again(pushButton(Text::tr("Check again"), "previewAgain")),
      m_close(pushButton(Text::tr("Close"), "closeFix")),
      m_go(pushButton(title, "applyFix", "primary"))
{
    setObjectName("fixDialog");
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    build();
    m_confirm->setFocus();

    // In a note, Enter begins a new line.
    auto* confirming = new QAction(this);
    confirming->setShortcuts(QKeySequence::listFromString("Ctrl+Return; Ctrl+Enter"));
    addAction(confirming);
    m_typing.setSingleShot(true);
    connect(confirming, &QAction::triggered, m_go, &QPushButton::click);
    connect(&m_typing, &QTimer::timeout, this, &ActionDialog::preview);
    connect(m_confirm, &ConfirmBox::changed, this, &ActionDialog::showReadiness);
    connect(m_go, &QPushButton::clicked, this, &ActionDialog::beginActing);
    connect(m_again, &QPushButton::clicked, this, &ActionDialog::preview);
    connect(m_close, &QPushButton::clicked, this, &ActionDialog::reject);
    connect(m_progress, &ProgressIndicator::cancelWanted, this, [this] { m_job->cancelled = true; });
}

ActionDialog::~ActionDialog()
{
    m_preview->removeEventFilter(this);
    m_alive->cancelled = true;
    m_job->cancelled = true;
}

void ActionDialog::build()
{
    m_go->setDefault(true);
    m_close->setAutoDefault(false);
    m_again->setAutoDefault(false);
    m_preview->setAccessibleName(Text::tr("Preview"));
    m_preview->installEventFilter(this);

    auto* card = new QFrame;
    card->setObjectName("card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(previewMargins);
    inside->addWidget(m_preview, 0, Qt::AlignTop);
    m_scroller->setWidgetResizable(true);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroller->setAccessibleName(Text::tr("Preview"));
    m_scroller->setWidget(card);
    m_scroller->setFixedHeight(lowestPreview);

    m_buttons->addWidget(m_progress);
    m_buttons->addWidget(m_again);
    m_buttons->addStretch();
    m_buttons->addWidget(m_close);
    m_buttons->addWidget(m_go);
    m_column->setContentsMargins(20, 18, 20, 18);
    m_column->setSpacing(10);
    m_column->setSizeConstraint(QLayout::SetFixedSize);
    m_column->addStrut(fixDialogWidth);
    m_column->addWidget(plainLabel(windowTitle(), "title"));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_subtitle, m_result, m_scroller, m_confirm}) {
        // Long texts wrap or are elided, and never widen the dialog.
        widget->setSizePolicy(QSizePolicy::Ignored, widget->sizePolicy().verticalPolicy());
        m_column->addWidget(widget);
    }
    m_column->addLayout(m_buttons);
}

void ActionDialog::setForm(QWidget* form)
{
    m_form = form;
    m_column->insertWidget(m_column->indexOf(m_result), form);
    QWidget* last = m_go;
    const QList<QWidget*> fields = form->findChildren<QWidget*>();
    for (QWidget* field : fields) {
        if ((field->focusPolicy() & Qt::TabFocus) && field->window() == this && !field->focusProxy())
            setTabOrder(std::exchange(last, field), field);
    }
}

void ActionDialog::addButton(QPushButton* button)
{
    button->setAutoDefault(false);
    m_buttons->insertWidget(m_buttons->indexOf(m_close), button);
}

void ActionDialog::setSubtitle(const QString& text)
{
    m_subtitle->setLine(text);
    m_subtitle->setVisible(!text.isEmpty());
}

void ActionDialog::showResult(const Notice& notice)
{
    m_result->setNotice(notice);
}

void ActionDialog::reject()
{
    if (!m_isActing)
        QDialog::reject();
}

void ActionDialog::wait()
{
    m_asking.cancel();
    m_typing.stop();
    m_job->cancelled = true;
    m_isWaiting = true;
    m_canBeDone = false;
    m_again->hide();
    m_preview->setContent(hintHtml(Text::tr("Checking…")));
    showReadiness();
}

void ActionDialog::previewAfterTyping()
{
    wait();
    showResult({});
    m_typing.start(typingPause);
}

void ActionDialog::hint(const QString& text)
{
    propose({hintHtml(text), windowTitle(), false});
}

void ActionDialog::refuse(const QString& cause)
{
    propose({Html::tag("<div style='font-weight:600'>%1</div><div style='margin-top:5px'>%2</div>",
                       Html::text(Text::tr("This cannot be done")), Html::text(cause)),
             windowTitle(), false});
    m_again->show();
}

void ActionDialog::propose(const Proposal& proposal)
{
    m_isWaiting = false;
    m_canBeDone = proposal.canBeDone;
    m_progress->watch({}, nullptr);
    m_scroller->setVisible(proposal.html != Html());
    m_preview->setContent(proposal.html);
    m_go->setText(proposal.act);
    m_go->setProperty("role", proposal.isDestructive ? "danger" : "primary");
    m_go->style()->unpolish(m_go);
    m_go->style()->polish(m_go);
    m_confirm->demand(proposal.phrase, proposal.isSecondEqual);
    fitPreview();
}

void ActionDialog::showReadiness()
{
    const QString missing = m_canBeDone ? m_confirm->missing() : Text::tr("There is no preview to act on");
    m_go->setEnabled(missing.isEmpty() && !m_isActing);
    m_go->setToolTip(missing);
    m_close->setEnabled(!m_isActing);
    m_confirm->setReadOnly(m_isActing);
    if (m_form)
        m_form->setEnabled(!m_isActing);
}

void ActionDialog::beginJob(bool showsProgress)
{
    m_job->cancelled = true;
    m_job = std::make_shared<TaskProgress>();
    m_progress->watch(Text::tr("Working"), showsProgress ? m_job : nullptr);
}

void ActionDialog::beginActing()
{
    m_isActing = true;
    showReadiness();
    act(m_confirm->confirmation());
}

void ActionDialog::endActing()
{
    m_isActing = false;
    m_progress->watch({}, nullptr);
    showReadiness();
}

void ActionDialog::failed(const QString& cause)
{
    endActing();
    showResult({Tone::Bad, cause});
    preview();
}

/// While a preview is on its way the height stays, so that the dialog does not jump with each key.
void ActionDialog::fitPreview()
{
    if (m_isWaiting || m_scroller->isHidden())
        return;
    const int rest = m_column->sizeHint().height() - m_scroller->maximumHeight();
    const int room =
        std::max(screen()->availableGeometry().height() - roomAroundDialog - rest, lowestPreview);
    const int frame = 2 * static_cast<QFrame*>(m_scroller->widget())->frameWidth();
    m_scroller->setFixedHeight(std::min(m_preview->size().grownBy(previewMargins).height() + frame, room));
}

bool ActionDialog::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_preview && event->type() == QEvent::Resize)
        QTimer::singleShot(0, this, &ActionDialog::fitPreview);
    return QDialog::eventFilter(watched, event);
}

/// It grows downwards, and must not leave the screen.
bool ActionDialog::event(QEvent* event)
{
    if (event->type() == QEvent::Resize && isVisible()) {
        const QRect area = screen()->availableGeometry();
        if (const int below = frameGeometry().bottom() - area.bottom(); below > 0)
            move(x(), std::max(y() - below, area.top()));
    }
    return QDialog::event(event);
}

} // namespace billhook::ui
