import { InputError, messageOf } from '../model/input-error'
import type { Plan } from '../model/plan'
import { SOLVERS } from '../solvers/registry'
import type { Incumbent, SolverContext, SolverEvent, Task } from '../solvers/solver'
import { unpack } from './parcel'
import type { ToWorker, WorkerPort } from './protocol'

/** A solver computes for this long before `proceed` lets messages in. */
const SLICE_MILLISECONDS = 8

type Listener = Pick<WorkerPort, 'send'>
const NOBODY: Listener = { send() {} }

/** The loop of a worker: it does one task at a time, for as long as it is kept. */
export function serveTasks(port: WorkerPort, loadHighs: SolverContext['loadHighs']): void {
  const readyAt = Date.now()
  let context: TaskContext | null = null
  const begin = async (task: Task, startedAt: number, listener: Listener): Promise<void> => {
    context?.receive({ type: 'stop' })
    const own = (context = new TaskContext(listener, task, startedAt, loadHighs))
    await perform(task, own, listener)
    if (context === own) context = null
  }
  port.onMessage((message) => {
    if (message.type === 'start') {
      const { task, startedAt } = message
      void begin({ ...task, instance: unpack(task.instance) }, Math.max(startedAt, readyAt), port)
    } else if (message.type === 'rehearse') void begin(message.task, Date.now(), NOBODY)
    else context?.receive(message)
  })
  port.send({ type: 'ready', at: readyAt })
}

async function perform(task: Task, context: SolverContext, port: Listener): Promise<void> {
  try {
    await SOLVERS[task.solver](task, context)
    port.send({ type: 'finished' })
  } catch (error) {
    port.send({ type: error instanceof InputError ? 'refused' : 'failed', message: messageOf(error) })
  }
}

/** Its functions are properties, so that a solver may spread it into a context of its own. */
class TaskContext implements SolverContext {
  private readonly origin: number
  private sliceEnd = 0
  private isStopped = false
  private best: Incumbent | null = null
  private welcome: ((migrants: Plan[]) => void) | null = null

  constructor(
    private readonly port: Listener,
    private readonly task: Task,
    startedAt: number,
    readonly loadHighs: SolverContext['loadHighs'],
  ) {
    this.origin = performance.now() - (Date.now() - startedAt)
  }

  report = (event: SolverEvent): void => this.port.send(event)

  elapsed = (): number => (performance.now() - this.origin) / 1000

  incumbent = (): Incumbent | null => this.best

  proceed = async (): Promise<boolean> => {
    if (performance.now() >= this.sliceEnd) {
      await nextTurn()
      this.sliceEnd = performance.now() + SLICE_MILLISECONDS
    }
    return !this.isStopped && this.elapsed() < (this.task.settings.timeLimit ?? Infinity)
  }

  exchange = async (plan: Plan): Promise<Plan[]> => {
    if (this.isStopped) return []
    return new Promise((resolve) => {
      this.welcome = resolve
      this.port.send({ type: 'emigrant', plan })
    })
  }

  receive(message: Exclude<ToWorker, { task: unknown }>): void {
    if (message.type === 'incumbent') this.best = message.incumbent
    else {
      this.isStopped ||= message.type === 'stop'
      this.welcome?.(message.type === 'migrants' ? message.plans : [])
    }
  }
}

/** A turn of the event loop, without the milliseconds that a timer would waste. */
function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown }
  return new Promise((resolve) => {
    if (setImmediate) setImmediate(resolve)
    else {
      const { port1, port2 } = new MessageChannel()
      port1.addEventListener('message', () => resolve(port1.close()))
      port1.start()
      port2.postMessage(null)
    }
  })
}
